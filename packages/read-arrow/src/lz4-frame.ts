import lz4 from "lz4js";

const MAGIC = 0x184d2204;
const [HAS_BLOCK_CHECKSUMS, HAS_SIZE] = [0x10, 0x08];
const IS_STORED = 0x80000000;

/** An LZ4 frame of a known length. The library's own loop over the blocks runs on and on in a damaged one. */
export function decompressFrame(input: Uint8Array, length: number): Uint8Array {
  const view = new DataView(input.buffer, input.byteOffset, input.length);
  if (view.getUint32(0, true) !== MAGIC) throw new Error("a buffer is not in LZ4");
  const flags = input[4];
  const output = new Uint8Array(length);
  let written = 0;
  for (let at = flags & HAS_SIZE ? 15 : 7; view.getUint32(at, true) !== 0; ) {
    const word = view.getUint32(at, true);
    const [start, size] = [at + 4, word % IS_STORED];
    if (start + size > input.length || written > length) break;
    if (word >= IS_STORED) output.set(input.subarray(start, start + size), written);
    written = word >= IS_STORED ? written + size : lz4.decompressBlock(input, output, start, size, written);
    at = start + size + (flags & HAS_BLOCK_CHECKSUMS ? 4 : 0);
  }
  if (written !== length) throw new Error("a buffer in LZ4 is not of the length that it claims");
  return output;
}
