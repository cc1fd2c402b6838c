import type { MetadataColumn } from "@primlink/core";
import { range } from "d3-array";
import { MISSING } from "../colours.js";
import { groupDates, groupNumbers, groupTexts } from "./group.js";

/** A column of metadata as colours: a few classes, and the class of each item. */
export interface Key {
  readonly name: string;
  readonly classes: readonly { readonly text: string; readonly colour: string; readonly size: number }[];
  readonly classOf: Int32Array;
}

/** Up to a dozen values get a colour each. Of more, texts keep the commonest, and numbers and dates are banded. */
export function toKey(column: MetadataColumn): Key {
  const { name, type, texts, values } = column;
  const isText = type === "text" || !values;
  const isMissing = (item: number) => (isText ? texts[item] === "" : Number.isNaN(values[item]));
  const items = range(texts.length);
  const present = items.filter((item) => !isMissing(item));
  const groups = [
    ...(isText
      ? groupTexts(texts, present)
      : (type === "date" ? groupDates : groupNumbers)(column, values, present)),
    { text: "Missing", colour: MISSING, items: items.filter(isMissing) },
  ].filter((some) => some.items.length > 0);

  const classOf = new Int32Array(texts.length);
  for (const [index, some] of groups.entries()) for (const item of some.items) classOf[item] = index;
  return {
    name,
    classOf,
    classes: groups.map(({ text, colour, items }) => ({ text, colour, size: items.length })),
  };
}
