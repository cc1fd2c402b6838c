import { badFile } from "../../errors.js";
import type { Fields } from "../../grid/cell.js";

const REMEDY =
  "which is a result, and cannot be loaded. Save the flat form, as with -o tree.json, or give the file that was clustered.";

/** Whether a text opens as primlink writes a flat tree, which spares parsing it twice. */
export function opensSavedTree(head: string): boolean {
  return /^\s*\{\s*"format"\s*:\s*"primlink-tree"/.test(head);
}

/** Whether an object is a flat tree. It refuses primlink's other forms, and others that would pass for a table. */
export function isSavedTree(object: Fields): boolean {
  const has = (...keys: string[]) => keys.every((key) => Object.hasOwn(object, key));
  if (object.format === "primlink-tree") return true;
  if (has("matrix_type", "rows", "columns", "data"))
    throw badFile(
      "This is a table in the BIOM format. Convert it to TSV, in which the samples are columns, and pass `transpose`.",
    );
  if (object.type === "Topology" && has("objects", "arcs"))
    throw badFile("This is TopoJSON. Save its points as GeoJSON.");
  if (has("merge", "height", "order")) throw badFile(`This is a tree in the hclust form of JSON, ${REMEDY}`);
  if (has("height", "size") && (has("children") || has("name", "item"))) throw nested();
  return false;
}

/** Refuses a nested tree by its beginning, since it may be too deep to parse. */
export function checkNotExportedTree(head: string): void {
  if (/^\s*(\{(\s*"(height|size)"\s*:[^,]{1,40},)*\s*"children"\s*:\s*\[\s*){2}/.test(head)) throw nested();
  if (/^\s*\{(\s*"(height|size)"\s*:[^,]{1,40},)+\s*"children"/.test(head)) throw nested();
}

function nested(): Error {
  return badFile(`This is a tree in the nested form of JSON, ${REMEDY}`);
}
