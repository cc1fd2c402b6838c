export { type NpyContents, readNpy } from "./containers/npy/values.js";
export type {
  Account,
  Dataset,
  DistanceDataset,
  Field,
  ItemDataset,
  Provenance,
  SavedTree,
} from "./dataset.js";
export { INPUT_KINDS, type InputKind } from "./kinds.js";
export { type JoinedMetadata, type JoinOptions, joinMetadata } from "./metadata/join.js";
export { type MetadataOptions, type MetadataTable, readMetadata } from "./metadata/read-metadata.js";
export type { DateOrder, FieldRequest, ReadOptions, Source } from "./options.js";
export { questionOf } from "./question.js";
export { read } from "./read.js";
export type { Doubt } from "./remarks.js";
export { type SparseMatrix, toSparseSheet } from "./sparse/compressed-rows.js";
