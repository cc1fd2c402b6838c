declare module "lz4js" {
  const lz4: {
    /** Returns the offset in `output` at which the block ends. */
    decompressBlock(
      input: Uint8Array,
      output: Uint8Array,
      start: number,
      length: number,
      offset: number,
    ): number;
  };
  export default lz4;
}
