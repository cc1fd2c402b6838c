/** A long row of codes, such as a genome, kept as its differences from a reference that many rows share. */
export interface Variant {
  readonly reference: Uint8Array;
  /** Three numbers for each stretch that has one code in place of the reference's: its start, its end, the code. */
  readonly runs: Int32Array;
}
