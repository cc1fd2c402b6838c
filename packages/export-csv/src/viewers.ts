import type { About, Dendrogram, MetadataColumn } from "@primlink/core";

/** What a program that shows a table beside a tree in Newick makes of some columns' names. */
export interface Viewer {
  readonly title: string;
  readonly labelHeader: string;
  /** Names that it ignores, or takes for something else. */
  readonly reserved: readonly string[];
  /** What it takes for a missing coordinate, if it draws maps. */
  readonly noPlace?: string;
  /** Whether its timeline wants a date as year, month and day. */
  readonly splitsDates?: boolean;
  readonly knowsNoQuotes?: boolean;
}

export const VIEWERS = {
  grapetree: { title: "GrapeTree", labelHeader: "ID", reserved: [], knowsNoQuotes: true },
  auspice: {
    title: "Auspice",
    labelHeader: "strain",
    reserved:
      "date num_date year month name div vaccine labels hidden mutations url authors accession traits children".split(
        " ",
      ),
    // It would put an empty cell at 0°.
    noPlace: "NA",
  },
  microreact: { title: "Microreact", labelHeader: "id", reserved: [], noPlace: "", splitsDates: true },
} satisfies Record<string, Viewer>;

const AXES = {
  latitude: /(^|[^a-z])(decimal)?(lat|latitude)($|[^a-z])/,
  longitude: /(^|[^a-z])(decimal)?(lon|lng|long|longitude)($|[^a-z])/,
};
/** What Newick puts in quotes. */
const UNUSUAL = /[\s()[\]{}':;,="\\]|^$/;

/** The metadata, with places and dates in the form that a viewer wants. */
export function suitMetadata(
  columns: readonly MetadataColumn[],
  { noPlace, splitsDates }: Viewer,
): MetadataColumn[] {
  const numeric = columns.filter(({ type }) => type === "number");
  const place = noPlace === undefined ? undefined : findPlace(numeric.map(({ name }) => name));
  const placed = columns.map((column) => {
    const name = Object.keys(AXES)[place?.indexOf(column.name) ?? -1];
    const spell = (value: number) => (Number.isNaN(value) ? (noPlace ?? "") : String(value));
    return name && column.values ? { ...column, name, texts: Array.from(column.values, spell) } : column;
  });
  const date = columns.find(({ type }) => type === "date");
  const isSplit = columns.some(({ name }) => /^(year|month|day)$/i.test(name));
  return splitsDates && date && !isSplit ? [...placed, ...splitDate(date)] : placed;
}

/** Warns of what would keep a viewer from matching the table to the tree, or from drawing a map. */
export function warnOfMisfits(
  tree: Dendrogram,
  columns: readonly MetadataColumn[],
  viewer: Viewer,
  { measured = [], tell }: About,
): void {
  const warn = (code: string, text: string) => tell?.({ code, level: "warning", text, answers: [] });
  const unusual = tree.labels?.find((label) => UNUSUAL.test(label));
  if (unusual !== undefined) {
    const text = `Newick quotes labels such as ${JSON.stringify(unusual.slice(0, 60))}, so ${viewer.title} may not match them to this table. Choose plainer ones with \`label\`.`;
    warn("QUOTED_LABELS", text);
  }
  const place = viewer.noPlace === undefined ? undefined : findPlace(measured);
  if (place && !columns.some(({ name }) => name === "latitude"))
    warn(
      "PLACES_NOT_SHOWN",
      `For a map in ${viewer.title}, add the places with \`show: ${JSON.stringify(place)}\`.`,
    );
}

/** The names of the latitude and the longitude, if there are both. Those that say just that come first. */
function findPlace(names: readonly string[]): string[] | undefined {
  const wordsOf = (name: string) => name.replace(/(?<=[a-z])(?=[A-Z])/g, " ").toLowerCase();
  const found = Object.entries(AXES).map(
    ([axis, pattern]) =>
      names.find((name) => name === axis) ?? names.find((name) => pattern.test(wordsOf(name))),
  );
  return found[0] !== found[1] && found.every((name) => name !== undefined) ? found : undefined;
}

/** A bare year has no month, and a bare month no day. */
function splitDate({ values = new Float64Array(), ends = values }: MetadataColumn): MetadataColumn[] {
  const partsOf = (time: number) => new Date(time).toJSON()?.split(/[-T]/, 3) ?? [];
  const dates = Array.from(values, (start, item) => {
    const [first, last] = [start, ends[item]].map(partsOf);
    return first.filter((part, at) => part === last[at]).map((part) => String(Number(part)));
  });
  return ["year", "month", "day"].map((name, at) => ({
    name,
    type: "text",
    texts: dates.map((parts) => parts[at] ?? ""),
  }));
}
