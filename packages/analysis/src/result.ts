import type {
  Chunks,
  CutOptions,
  Dendrogram,
  Dissimilarity,
  Exporter,
  MetadataColumn,
  Partition,
  Remark,
} from "@primlink/core";
import type { Dataset } from "@primlink/read";
import type { Join } from "./input/metadata.js";
import type { Cutting, Named, PartOptions } from "./request.js";

/** What an analysis found. Under `focus` or `subtree`, all but `dataset` is of the items that are left. */
export interface Result {
  readonly tree: Dendrogram;
  /** The cuts in the order asked for. Each goes wherever a cut of `tree` does. */
  readonly cuts: readonly CutOptions[];
  /** The clusters of each cut, with their names. */
  readonly partitions: readonly Partition[];
  /** All that the run had to say: the warnings, and then the notes. Writing may add to them. */
  readonly remarks: readonly Remark[];
  /** The columns that describe the items. */
  readonly metadata: readonly MetadataColumn[];
  readonly truth: MetadataColumn | undefined;
  readonly joins: readonly Join[];
  /** How the input was read, and its items. Absent for a tree, and for what went to the metric as it was. */
  readonly dataset: Dataset | undefined;
  /** The distances that the tree is of. Absent for a saved tree. */
  readonly dissimilarity: Dissimilarity | undefined;
  /** Under `focus` or `subtree`: the index in the input of each of the tree's items. */
  readonly items: Int32Array | undefined;
  /** The time that the tree took. */
  readonly seconds: number | undefined;
  /** Yields a format in chunks: text, or bytes for a binary one. */
  write(format: string | Named | Exporter<Chunks>, options?: PartOptions): AsyncIterable<string | Uint8Array>;
  /** The result that the request would have given with other cuts. The tree is built again only if they want another. */
  recut(cutting: Cutting): Promise<Result>;
}
