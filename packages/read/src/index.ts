export type { Account, Dataset, DistanceDataset, ItemDataset, SavedTree } from "./dataset.js";
export { INPUT_KINDS, type InputKind, type ReadOptions, type Source } from "./options.js";
export { read } from "./read.js";
