import {
  CompressionType,
  getCompressionCodec,
  setCompressionCodec,
  type Table,
  tableFromIPC,
} from "@uwdata/flechette";
import { decompress as decompressZstd } from "fzstd";
import { decompressFrame } from "./lz4-frame.js";

const CODECS = [
  [CompressionType.LZ4_FRAME, decompressFrame],
  [
    CompressionType.ZSTD,
    (input: Uint8Array, length: number) => decompressZstd(input, new Uint8Array(length)),
  ],
] as const;

/** Some messages as a table. `claim` hears the length of each compressed buffer before room is made for it. */
export function decode(messages: Uint8Array[], claim: (length: number) => void): Table {
  // The library keeps one list of codecs for all its users, so it is left as it was found.
  const before = CODECS.map(([type]) => getCompressionCodec(type));
  for (const [type, decompress] of CODECS) {
    const metered = (input: Uint8Array, length: number) => {
      claim(length);
      return decompress(input, length);
    };
    setCompressionCodec(type, { decode: metered, encode: (bytes) => bytes });
  }
  try {
    return tableFromIPC(messages, {
      useDate: true,
      useBigInt: true,
      useBigIntTimestamp: true,
      useDecimalInt: true,
    });
  } finally {
    for (const [index, [type]] of CODECS.entries()) setCompressionCodec(type, before[index] as never);
  }
}
