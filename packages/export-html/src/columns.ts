import { type About, chooseMetadata, type MetadataColumn, type Remark } from "@primlink/core";

/** The options that name columns. */
export interface ColumnChoices {
  readonly columns?: readonly unknown[];
  readonly colorBy?: string;
}

/** The measured columns that a report leaves out. Many are only counted, since even their names are features. */
export interface LeftOut {
  readonly count: number;
  readonly names: readonly string[];
}

const MOST_NAMED = 12;

/** The columns that go in a report: one that was measured, only if the user asked for it. */
export function chooseColumns(about: About, { columns, colorBy }: ColumnChoices) {
  const { metadata = [], measured = [] } = about;
  const listed = columns
    ? chooseMetadata(about, columns)
    : metadata.filter((column) => !column.isFeature || column.isShown);
  const coloured = chooseMetadata(about, colorBy === undefined ? [] : [colorBy]);
  const kept = [...new Set([...listed, ...metadata.filter(({ isShown }) => isShown), ...coloured])];
  const lacking = new Set([
    ...measured,
    ...metadata.filter(({ isFeature }) => isFeature).map(({ name }) => name),
  ]);
  for (const { name } of kept) lacking.delete(name);
  const leftOut: LeftOut = { count: lacking.size, names: lacking.size > MOST_NAMED ? [] : [...lacking] };
  return { kept, coloured: coloured.at(0), leftOut };
}

/** The note that tells the user what was left out, and how to show it. */
export function noteLeftOut({ count, names }: LeftOut, kept: readonly MetadataColumn[]): Remark {
  const note = { code: "COLUMNS_LEFT_OUT", level: "note" } as const;
  if (names.length === 0) {
    const text = `The report leaves out the ${count.toLocaleString("en")} measured columns. To see some there, name them in \`show\`.`;
    return { ...note, text, answers: [] };
  }
  const show = [...kept.filter(({ isShown }) => isShown).map(({ name }) => name), ...names];
  const [noun, them] = count === 1 ? ["column", "it"] : ["columns", "them"];
  const quoted = names.map((name) => JSON.stringify(name)).join(", ");
  const text = `The report leaves out the measured ${noun} ${quoted}, so that it can be sent on. To see ${them} there, give \`show: ${JSON.stringify(show)}\`.`;
  return { ...note, text, answers: [{ title: `Show ${them}`, changes: { show } }] };
}

/** The known groups, to score cuts by. If their column is left out, numbers stand for its values. */
export function disguise(truth: MetadataColumn, kept: readonly MetadataColumn[]): MetadataColumn {
  const numbers = new Map([["", ""]]);
  const numberOf = (text: string) =>
    numbers.get(text) ?? (numbers.set(text, String(numbers.size)).get(text) as string);
  const isKept = kept.some(({ name }) => name === truth.name);
  return { name: truth.name, type: "text", texts: isKept ? truth.texts : truth.texts.map(numberOf) };
}
