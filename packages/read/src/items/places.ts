import type { Matrix, Remark } from "@primlink/core";
import { list, quote } from "../phrases.js";
import type { Context, Selection } from "../reading.js";
import { spellOptions } from "../remarks.js";
import { referenceTo } from "../table/find-columns.js";
import { isLatitudeName, isLongitudeName } from "../table/names.js";

/** Of some names, where the latitude and the longitude are, if there is one of each. */
function findPlaces(names: readonly string[]): [latitude: number, longitude: number] | undefined {
  const [latitudes, longitudes] = [isLatitudeName, isLongitudeName].map((isNamed) =>
    names.flatMap((name, at) => (isNamed(name) ? at : [])),
  );
  const isClear = latitudes.length === 1 && longitudes.length === 1 && latitudes[0] !== longitudes[0];
  return isClear ? [latitudes[0], longitudes[0]] : undefined;
}

/** Speaks of degrees that are about to be measured as if the earth were flat. */
export function remarkOnFlatPlaces(matrix: Matrix, selection: Selection, context: Context): void {
  const names = selection.used.map((column) => selection.names[column]);
  const say = (level: Remark["level"], text: string, columns: string[]) => {
    const read = { columns, ...(context.standardize && { standardize: false }) };
    const answers = [{ title: "Use haversine", changes: { metric: "haversine", read } }];
    context.remarks.push({ code: "PLACES_AS_NUMBERS", level, text, answers });
  };
  if (matrix.columns !== names.length) {
    // A database keeps a place as a point of GeoJSON within each record.
    const isPoint = matrix.columns === 2 && names[0].endsWith(".coordinates") && !context.columns;
    if (!isPoint || !areWithin(matrix, 1, 90) || !areWithin(matrix, 0, 360)) return;
    const columns = [`${names[0]}[1]`, `${names[0]}[0]`];
    const options = spellOptions({ metric: "haversine", columns });
    say(
      "warning",
      `If ${quote(names[0])} is longitude and latitude, pass ${options} for kilometres.`,
      columns,
    );
    return;
  }
  const found = findPlaces(names);
  if (!found || !areWithin(matrix, found[0], 90) || !areWithin(matrix, found[1], 360)) return;
  const columns = found.map((at) => referenceTo(selection, selection.used[at]));
  const advice = 'in kilometres, pass `metric: "haversine"`.';
  if (names.length === 2)
    say("warning", `The columns are latitude and longitude. For distances ${advice}`, columns);
  else if (!context.columns && !context.standardize) {
    const text = `Latitude and longitude (${list(columns)}) are measured as plain numbers, beside the other columns.`;
    say("note", `${text} To cluster the places alone, ${advice}`, columns);
  }
}

function areWithin({ data, columns }: Matrix, column: number, most: number): boolean {
  for (let at = column; at < data.length; at += columns) if (Math.abs(data[at]) > most) return false;
  return true;
}
