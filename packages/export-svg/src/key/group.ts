import type { MetadataColumn } from "@primlink/core";
import { CATEGORIES, formatCount, RAMP } from "@primlink/drawing";
import { groups, max, sum } from "d3-array";
import { OTHER } from "../colours.js";

/** Some items that get one colour. */
export interface Group {
  readonly text: string;
  readonly colour: string;
  readonly items: readonly number[];
}

const DAY = 86_400_000;
/** A year, a month and a day: how much to cut off an ISO time, and the longest span of a date that is more exact. */
const UNITS = [
  { cut: 20, finer: 31 * DAY },
  { cut: 17, finer: 0 },
  { cut: 14, finer: -1 },
];

/** The commonest texts, and one group for all the others. */
export function groupTexts(texts: readonly string[], present: readonly number[]): Group[] {
  const byText = groups(present, (item) => texts[item]).sort(
    ([a, ofA], [b, ofB]) => ofB.length - ofA.length || (a < b ? -1 : 1),
  );
  const rest = byText.splice(CATEGORIES.length);
  const text = rest.length === 1 ? rest[0][0] : `${formatCount(rest.length)} others`;
  return [
    ...byText.map(([text, items], index) => ({ text, colour: CATEGORIES[index], items })),
    { text, colour: OTHER, items: rest.flatMap(([, items]) => items) },
  ];
}

/** A few numbers are likelier to be codes than amounts, so they get unrelated colours. */
export function groupNumbers(
  { texts }: MetadataColumn,
  values: Float64Array,
  present: readonly number[],
): Group[] {
  const levels = groups(present, (item) => values[item])
    .sort(([a], [b]) => a - b)
    .map(([, items]) => ({ text: texts[items[0]], items }));
  if (levels.length > CATEGORIES.length) return band(levels);
  return levels.map((level, index) => ({ ...level, colour: CATEGORIES[index] }));
}

/** Dates go by the coarsest unit of which there are three, but by none that is finer than a bare year or month. */
export function groupDates(
  { ends }: MetadataColumn,
  values: Float64Array,
  present: readonly number[],
): Group[] {
  const vaguest = max(present, (item) => (ends ?? values)[item] - values[item]) ?? 0;
  const times = groups(present, (item) => values[item]).sort(([a], [b]) => a - b);
  const groupBy = (cut: number) => groups(times, ([time]) => new Date(time).toISOString().slice(0, -cut));
  const { cut } = UNITS.find(({ cut, finer }) => vaguest > finer || groupBy(cut).length >= 3) ?? UNITS[0];
  return band(groupBy(cut).map(([text, some]) => ({ text, items: some.flatMap(([, items]) => items) })));
}

/** Joins rising values into bands of about equal counts, so that a few extreme ones do not use up the colours. */
function band(levels: readonly Omit<Group, "colour">[]): Group[] {
  const bands: Omit<Group, "colour">[][] = [];
  let left = sum(levels, ({ items }) => items.length);
  let room = 0;
  for (const level of levels) {
    if (room <= 0 || levels.length <= RAMP.length) {
      room = left / (RAMP.length - bands.length);
      bands.push([]);
    }
    bands[bands.length - 1].push(level);
    left -= level.items.length;
    room -= level.items.length;
  }
  return bands.map((some, index) => ({
    text: some.length > 1 ? `${some[0].text} to ${some[some.length - 1].text}` : some[0].text,
    colour: RAMP[Math.round((index * (RAMP.length - 1)) / Math.max(bands.length - 1, 1))],
    items: some.flatMap(({ items }) => items),
  }));
}
