import {
  defineMetric,
  definePlugin,
  type GivenOptions,
  type Metric,
  type MetricDefinition,
  type MetricFactory,
  type OptionSpecs,
} from "@primlink/core";
import { badArgument } from "./arguments.js";
import { combine } from "./combine.js";
import { fields, pick } from "./fields.js";
import { type FieldSpec, gowerOf } from "./gower.js";
import { field } from "./project.js";
import { divide, scale } from "./scale.js";
import { weightColumns } from "./weight-columns.js";

type Parts = readonly Metric<never>[];

/** A factory that gives the very metric that a combinator does, with its name and its recipe. */
function define<const Specs extends OptionSpecs>(
  about: MetricDefinition<Specs>,
  make: (options: GivenOptions<Specs>, parts: Parts) => Metric<never>,
): MetricFactory<never, GivenOptions<Specs>> {
  const checkOptions = defineMetric({ ...about, module: import.meta.url, create: () => () => 0 });
  const create = (options: GivenOptions<Specs> = {}, parts: Parts = []) => {
    checkOptions(options);
    return make(options, parts);
  };
  return Object.assign(create, { definition: { ...about, module: import.meta.url } });
}

const keys = { type: "list", description: "The fields" } as const;
const number = { type: "number", description: "A number above 0" } as const;
const list = (description: string) =>
  ({ type: "list", description: `For each field, ${description}` }) as const;

const gower = define(
  {
    name: "gower",
    description: "The mean difference between records of numbers, dates and categories, which may have gaps",
    takes: "records",
    options: {
      fields: { type: "list", description: "The fields; all by default" },
      types: list("numeric, date or categorical; by default that of its values"),
      weights: list("its weight; 1 by default"),
      ranges: list("the gap that counts as 1; by default its widest"),
    },
  },
  ({ fields, ...settings }) => {
    for (const [name, entries] of Object.entries(settings)) {
      if (entries === undefined || entries.length === fields?.length) continue;
      throw badArgument(`gower has ${entries.length} ${name} for ${fields?.length ?? "no named"} fields.`);
    }
    const toSpec = (key: unknown, index: number) => {
      const [type, weight, range] = [settings.types, settings.weights, settings.ranges].map(
        (entries) => entries?.[index] ?? undefined,
      );
      return { key, type, weight, range } as FieldSpec;
    };
    return gowerOf(fields?.map(toSpec));
  },
);

/** The combinators by the names that they have in recipes. */
const combinators = [
  ...(["sum", "maximum", "minimum"] as const).map((operation) =>
    define({ name: `compose:${operation}`, description: `The ${operation} of its parts` }, (_, parts) =>
      combine(operation, parts),
    ),
  ),
  define(
    { name: "compose:scale", description: "Its part times a factor", options: { factor: number } },
    ({ factor }, [part]) => scale(factor as number, part),
  ),
  define(
    { name: "compose:divide", description: "Its part over a divisor", options: { divisor: number } },
    ({ divisor }, [part]) => divide(part, divisor as number),
  ),
  define(
    { name: "compose:field", description: "Its part on one field", options: { keys } },
    ({ keys }, [part]) => field(keys?.[0] as string, part),
  ),
  define(
    { name: "compose:fields", description: "Its part on a row of fields", options: { keys } },
    ({ keys }, [part]) => fields(keys as string[], part as Metric<ArrayLike<number>>),
  ),
  define(
    { name: "compose:pick", description: "Its part on a record of some fields", options: { keys } },
    ({ keys }, [part]) => pick(keys as string[], part),
  ),
  define(
    {
      name: "compose:weightColumns",
      description: "Its part on weighted columns",
      options: { weights: list("its weight") },
    },
    ({ weights }, [part]) => weightColumns(weights as number[], part as Metric<Float64Array>),
  ),
];

/** This package as a plugin: Gower's dissimilarity, and what makes a composition again from its recipe. */
export default definePlugin({ name: "@primlink/compose", metrics: [gower, ...combinators] });
