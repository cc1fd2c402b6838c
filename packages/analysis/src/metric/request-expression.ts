import { parseExpression } from "@primlink/expression";
import type { Catalog } from "../plugins/catalog.js";
import { optionsFor } from "../plugins/options.js";
import type { Part } from "../plugins/part.js";
import { badRequest, note, type Tell } from "../remarks.js";
import type { Request } from "../request.js";
import type { MetricRequest } from "./request.js";

/** Parses an expression. Its columns are looked up as soon as the file's header is read. */
export async function requestExpression(
  text: string,
  catalog: Catalog,
  { options, read: { columns, exclude } = {} }: Request,
  tell: Tell,
): Promise<MetricRequest> {
  const offered = await catalog.all("metrics");
  const expression = parseExpression(text, {
    metrics: offered.map(({ create }) => create),
    otherNames: catalog.bundle.otherNames,
    optionsFor: (metric) => optionsFor(offered.find(({ create }) => create === metric) as Part, options),
  });
  const parts = offered.filter(({ create }) => expression.metrics.includes(create));
  if (expression.namesColumns && (columns ?? exclude)) {
    const idle = columns ? "columns" : "exclude";
    throw badRequest(`The expression names its columns, so \`${idle}\` has no use. Leave it out.`);
  }
  return {
    parts,
    reading: expression.toReading(),
    async choose(dataset) {
      const { metric, notes } = expression.forFile(dataset);
      for (const said of notes) tell(note("COLUMNS_TAKEN", said));
      return { parts, metric };
    },
  };
}
