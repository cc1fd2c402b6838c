import { type Dirent, readdirSync } from "node:fs";
import { join } from "node:path";
import { PrimlinkError } from "@primlink/core";
import { stat } from "./stat.js";

/** Tables whose folders still hold the rows that were deleted or changed, by the folder that keeps their log. */
const LOGGED: Readonly<Record<string, string>> = { _delta_log: "Delta Lake", ".hoodie": "Hudi" };

/**
 * The files in a folder and below it, by their paths within it, with part-2 before part-10. As in Spark and Arrow,
 * a name that begins with a dot or an underscore is no part: _SUCCESS, _metadata, .part-0.crc.
 */
export function listParts(folder: string, within = ""): string[] {
  const entries = readdirSync(join(folder, within), { withFileTypes: true });
  const log = entries.find(({ name }) => Object.hasOwn(LOGGED, name));
  if (log) {
    const message = `${folder} is a ${LOGGED[log.name]} table, whose files may hold deleted rows. Export it as plain Parquet.`;
    throw new PrimlinkError("CANNOT_READ", message);
  }
  const keyOf = ({ name }: Dirent) => name.replace(/\d+/g, (digits) => digits.padStart(20, "0"));
  return entries
    .filter((entry) => !/^[._]/.test(entry.name) || (entry.isDirectory() && entry.name.includes("=")))
    .sort((a, b) => (keyOf(a) < keyOf(b) ? -1 : 1))
    .flatMap(({ name }) => {
      const stats = stat(join(folder, within, name));
      if (stats.isDirectory()) return listParts(folder, `${within}${name}/`);
      return stats.size > 0 ? within + name : [];
    });
}
