import { badFile } from "../errors.js";
import { signatureOf } from "../stream/unpack.js";

/** Files that people try, by their first bytes in hexadecimal, and what to do instead. */
const UNREADABLE: readonly (readonly [RegExp, string])[] = [
  [
    /^504b0304/,
    "a zip archive (.zip, .xlsx, .ods or .npz) that no loaded reader takes. Unpack it, or save the sheet as CSV",
  ],
  [
    /^d0cf11e0/,
    "an Excel workbook that is encrypted, or in the old .xls format. Save it as .xlsx with no password, or as CSV",
  ],
  [/^5041523115/, "a Parquet file. Load the reader @primlink/read-parquet, or save it as CSV or .npy"],
  [/^4152524f573100/, "an Arrow file. Load the reader @primlink/read-arrow, or save it as CSV or .npy"],
  [/^89484446/, "an HDF5 file. Save the array as .npy"],
  [/^(52445[8a]3.0a)?580a0000/, "saved R data. Write it with write.csv"],
  [/^800[2-5]/, "a Python pickle. Save it as CSV or .npy"],
  [/^(425a683.314159|fd377a58|28b52ffd)/, "packed with bzip2, xz or zstd. Unpack it, or use gzip"],
  [/^1f8b/, "gzipped twice. Unpack it once"],
  [/^(fffe0000|0000feff)/, "UTF-32 text. Save it as UTF-8"],
];

/** Refuses, by name, a format that is known and that no container took. */
export function checkReadable(head: Uint8Array): void {
  const signature = signatureOf(head);
  const unreadable = UNREADABLE.find(([pattern]) => pattern.test(signature));
  if (unreadable) throw badFile(`This is ${unreadable[1]}.`);
}
