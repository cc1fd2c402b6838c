import { decompress as decompressZstd } from "fzstd";
import { type Compressors, snappyUncompress } from "hyparquet";
import { decompressBrotli } from "hyparquet-compressors/src/brotli.js";
import { gunzip } from "hyparquet-compressors/src/gzip.js";
import { decompressLz4, decompressLz4Raw } from "hyparquet-compressors/src/lz4.js";

const CODECS: Compressors = {
  SNAPPY(input, length) {
    const output = new Uint8Array(length);
    snappyUncompress(input, output);
    return output;
  },
  ZSTD: (input, length) => decompressZstd(input, new Uint8Array(length)),
  GZIP: (input, length) => gunzip(input, new Uint8Array(length)),
  BROTLI: decompressBrotli,
  LZ4: decompressLz4,
  LZ4_RAW: decompressLz4Raw,
};

/** Every codec, each reporting the total length of the pages so far before it makes room for another. */
export function meteredCodecs(check: (unpacked: number) => void): Compressors {
  let total = 0;
  const metered = Object.entries(CODECS).map(([name, decompress]) => [
    name,
    (input: Uint8Array, length: number) => {
      total += length;
      check(total);
      return decompress(input, length);
    },
  ]);
  return Object.fromEntries(metered);
}
