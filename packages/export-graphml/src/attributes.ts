import type { MetadataColumn, Partition } from "@primlink/core";

/** An attribute of the nodes. Its value is undefined for an item that has none. */
export interface Attribute {
  readonly name: string;
  readonly type: "int" | "double" | "string";
  readonly read: (item: number) => string | number | undefined;
}

/** Nine digits always fit the 32 bits of GraphML's int. */
const WHOLE = /^(0|-?[1-9]\d{0,8})$/;

/** Each cut's clusters, and then the cuts' own columns, named as in the `clusters` table. */
export function listCuts(partitions: readonly Partition[]): Attribute[] {
  const scored = partitions.filter(({ columns }) => columns);
  return [
    ...partitions.map(
      ({ title, names, clusters }): Attribute => ({
        name: title,
        type: names.every((name) => WHOLE.test(name)) ? "int" : "string",
        read: (item) => names[clusters[item]] ?? -1,
      }),
    ),
    ...scored.flatMap(({ title, columns = {} }) =>
      Object.entries(columns).map(([name, values]) =>
        fromNumbers(scored.length > 1 ? `${title}_${name}` : name, values),
      ),
    ),
  ];
}

/** Numbers are numbers, and all else is text as it was written. GraphML has no dates. */
export function fromMetadata({ name, type, texts, values }: MetadataColumn): Attribute {
  if (type !== "number" || !values) return { name, type: "string", read: (item) => texts[item] || undefined };
  const isWhole = values.every((value) => Number.isNaN(value) || WHOLE.test(String(value)));
  return { ...fromNumbers(name, values), type: isWhole ? "int" : "double" };
}

function fromNumbers(name: string, values: Float64Array): Attribute {
  return { name, type: "double", read: (item) => (Number.isNaN(values[item]) ? undefined : values[item]) };
}
