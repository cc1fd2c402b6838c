import { countItems, type Interpretation, PrimlinkError } from "@primlink/core";
import { toReadContext } from "../containers/plugin-context.js";
import { noItems } from "../errors.js";
import { count, printable, quote } from "../phrases.js";
import type { Claim, Context, Named, Reading } from "../reading.js";
import type { Table } from "../table/table.js";

/** The interpretations among the plugins' readers. */
export function interpretationsOf({ readers = [] }: Context): Named<Interpretation>[] {
  return readers.filter((reader) => "weigh" in reader);
}

/** A plugin's evidence, with the option that selects it. */
export function weighByPlugin(reader: Named<Interpretation>, table: Table): Claim | undefined {
  const { name } = reader;
  const evidence = reader.weigh(table);
  if (!evidence) return undefined;
  if (!/^(sure|likely|possible)$/.test(evidence.strength))
    throw badReader(
      name,
      `gave the strength ${quote(String(evidence.strength))}, not sure, likely or possible`,
    );
  return {
    strength: evidence.strength,
    reason: printable(String(evidence.reason)),
    choices: [{ title: name, options: { kind: name } }],
  };
}

/** Has a plugin read a table. */
export async function readByPlugin(
  reader: Named<Interpretation>,
  table: Table,
  context: Context,
): Promise<Reading> {
  const { name } = reader;
  const result = await reader.read(table, toReadContext(context));
  const content =
    "items" in result
      ? { items: result.items, metric: result.metric }
      : { dissimilarity: result.dissimilarity };
  const size = content.dissimilarity ? content.dissimilarity.size : countItems(content.items);
  const { labels } = result;
  if (size === 0) throw noItems(`The reader ${name} found no items.`);
  if (labels && labels.length !== size)
    throw badReader(name, `gave ${count(labels.length, "label")} for ${count(size, "item")}`);
  return {
    kind: content.dissimilarity ? "matrix" : "table",
    noun: name,
    size,
    content: content.dissimilarity ? { dissimilarity: content.dissimilarity } : content,
    labels,
    place: (item) => `item ${item + 1}`,
    extent: "",
    coding: { interpretation: name },
  };
}

function badReader(name: string, problem: string): PrimlinkError {
  return new PrimlinkError("BAD_READER", `The reader ${name} ${problem}.`);
}
