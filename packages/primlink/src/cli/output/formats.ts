import type { Catalog, Part } from "@primlink/analysis";
import { usageError } from "../terminal/report.js";
import type { Destination } from "./destination.js";

type Format = Part<"exporters">;

/** Any format is text, so this ending gives way to --format. */
const PLAIN_TEXT = ".txt";
/** --format has always decided what goes into these, unless they are longer endings' or the rows are asked for. */
const YIELDING = /(?<!\.distances)\.(tsv|jsonl|ndjson|parquet)$/;

/**
 * The format of one output. A file gets the format that its ending names. `asked` (from --format) takes its
 * place if the ending names none, or a format of the same plugin, as with `--format linkage --output z.csv`.
 */
export async function chooseFormat(
  catalog: Catalog,
  { kind, name }: Destination,
  asked: Format | undefined,
  usual: string,
): Promise<Format> {
  const isStream = kind !== "file";
  const ending = plainName(name);
  if (asked && (ending.endsWith(PLAIN_TEXT) || fit(asked, ending) > 0)) return asked;
  const formats = isStream && !ending.includes(".") ? [] : await catalog.all("exporters");
  // Of equal fits the last wins, so that a plugin the user named comes before a bundled one.
  const best = Math.max(...formats.map((format) => fit(format, ending)));
  const named = best > 0 ? formats.findLast((format) => fit(format, ending) === best) : undefined;
  const yields = usual !== "rows" && !named?.specifier && YIELDING.test(ending);
  if (asked && (!named || named.plugin === asked.plugin || yields)) return asked;
  const commas = ending.replace(/\.tsv$/, ".csv");
  const meant = formats.find((format) => fit(format, commas) > best && best > 0);
  if (meant) throw usageError(`The ${meant.definition.name} format has commas, so end ${name} in .csv.`);
  if (named) return named;
  if (isStream) return catalog.named("exporters", usual);
  const endings = new Set(formats.flatMap(({ definition }) => definition.extensions ?? []));
  throw usageError(
    `Cannot tell the format of ${name}. Give --format, or end the name in ${[...endings].join(" ")}`,
  );
}

/** A format with its options for one output. One that writes several kinds of file takes the ending `as` its choice. */
export function withEnding({ definition }: Format, { name }: Destination): { name: string; as?: string } {
  const ending = /\.(\w+)$/.exec(plainName(name).replace(/\.ndjson$/, ".jsonl"))?.[1] ?? "";
  return { name: definition.name, ...(definition.options?.as?.choices?.includes(ending) && { as: ending }) };
}

function plainName(name: string): string {
  return name.toLowerCase().replace(/\.gz$/, "");
}

/** The length of the format's longest extension that the name ends in; 0 for none. */
function fit({ definition: { extensions = [] } }: Format, name: string): number {
  return Math.max(
    0,
    ...extensions.map((ending) => (name.endsWith(ending.toLowerCase()) ? ending.length : 0)),
  );
}
