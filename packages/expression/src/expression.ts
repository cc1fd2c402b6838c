import { fromRecipe, type Metric } from "@primlink/core";
import { columnsOf, findColumns, latitudeFirst } from "./columns.js";
import { type FileRead, planReading, type Reading, settleFor } from "./file.js";
import { listsFields, type Settle, toRecipe } from "./recipe.js";
import { parseSyntax } from "./syntax.js";
import { type Leaf, leavesOf, type Maker, type Options, toTerm, tryOptions } from "./terms.js";

/** What the names in an expression stand for. */
export interface ExpressionOptions {
  /** The metrics, as plugins list them, with those of `@primlink/compose`. Of two with one name the first wins. */
  readonly metrics: readonly Maker[];
  /** Options for a metric wherever it is named. Those in the expression override them. */
  readonly optionsFor?: (metric: Maker) => Options;
  /** What to say of a name that is no metric here but is one elsewhere, by that name in lower case. */
  readonly otherNames?: Readonly<Record<string, string>>;
}

/** A composition that was written as text. Its columns are looked up once the items are known. */
export interface Expression {
  /** The metrics that it names. */
  readonly metrics: readonly Maker[];
  /** Whether it names any column. If not, its metrics take each item whole. */
  readonly namesColumns: boolean;
  /** The metric for records, or for rows, whose columns go by their numbers from 1. */
  readonly toMetric: () => Metric<unknown>;
  /** The options with which `read` gives it the columns of a file, each by the type that it needs. */
  readonly toReading: () => Reading;
  /** The metric for a file that was read so, and notes for the user on how it takes the columns. */
  readonly forFile: (dataset: FileRead) => {
    readonly metric: Metric<unknown>;
    readonly notes: readonly string[];
  };
}

/** Parses an expression such as `haversine(lat, lon) / 10 + category(kind)`. It is never run as code. */
export function parseExpression(
  text: string,
  { metrics, optionsFor = () => ({}), otherNames }: ExpressionOptions,
): Expression {
  const term = toTerm(parseSyntax(text), { text, metrics, optionsFor, otherNames });
  const leaves = leavesOf(term);
  // Those of a metric that lists its fields cannot be tried without them.
  for (const leaf of leaves) if (!listsFields(leaf.create.definition)) tryOptions(text, leaf, leaf.options);
  const namesColumns = leaves.some(({ columns }) => columns.length > 0);
  const make = (settle: Settle): Metric<unknown> => {
    const metric = fromRecipe(toRecipe(text, term, settle), ({ name }) =>
      metrics.find(({ definition }) => definition.name === name),
    );
    return { ...(metric as Metric<unknown>), name: text.trim() };
  };
  return {
    metrics: [...new Set(leaves.map(({ create }) => create))],
    namesColumns,
    toMetric: () => ({
      name: text.trim(),
      takes: namesColumns ? "records" : undefined,
      recipe: leaves.every(hasOnlyNames) ? make(asWritten).recipe : undefined,
      bind(items, describe) {
        const columns = namesColumns ? columnsOf(items) : [];
        const { bind, recipe } = make((leaf) => ({
          keys: findColumns(text, leaf, columns),
          options: leaf.options,
        }));
        const bound = bind(items, describe);
        return { ...bound, recipe: bound.recipe ?? recipe };
      },
    }),
    toReading: () => planReading(text, leaves),
    forFile(dataset) {
      const notes: string[] = [];
      return { metric: make(settleFor(text, dataset, notes)), notes: [...new Set(notes)] };
    },
  };
}

/** A range or a position means nothing until there are items. */
function hasOnlyNames({ columns }: Leaf): boolean {
  return columns.every(
    (column) => column.kind === "name" && (column.isQuoted || !/^[\d-]+$/.test(column.text)),
  );
}

function asWritten({ create, columns, options }: Leaf): ReturnType<Settle> {
  const keys = columns.flatMap((column) => (column.kind === "name" ? column.text : []));
  return { keys: create.definition.takes === "places" ? latitudeFirst(keys) : keys, options };
}
