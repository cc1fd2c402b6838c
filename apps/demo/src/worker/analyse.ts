import { PrimlinkError } from "@primlink/core";
import { joinMetadata, readMetadata } from "@primlink/read";
import { withMap } from "@primlink/views/layouts";
import { build } from "./build.js";
import type { Activity, Job, Outcome } from "./job.js";
import { optionsOf } from "./readers.js";
import { reading, toRemarks } from "./remarks.js";

/** The last tree, which a change to the metadata alone need not build again. */
let last: { readonly recipe: string; readonly outcome: Outcome } | undefined;

/** Does all that a job asks. */
export async function analyse(
  { metadata, ...job }: Job,
  onActivity: (activity: Activity) => void,
): Promise<Outcome> {
  const recipe = JSON.stringify(job, (_, value) => {
    if (value instanceof File) return [value.name, value.size, value.lastModified];
    return value instanceof Map ? [...value] : value;
  });
  if (!metadata || last?.recipe !== recipe) last = { recipe, outcome: await build(job, onActivity) };
  if (metadata) onActivity({ text: `Reading ${metadata.file.name}` });
  const outcome = metadata ? await reading("metadata", join(last.outcome, metadata)) : last.outcome;
  return { ...outcome, projections: withMap(outcome.projections, outcome.metadata, outcome.tree.metric) };
}

async function join(outcome: Outcome, input: NonNullable<Job["metadata"]>): Promise<Outcome> {
  const table = await readMetadata(input.file, optionsOf(input));
  if (table.kind === "tree")
    throw new PrimlinkError("BAD_FILE", `${input.file.name} is a saved tree, not a table of metadata.`);
  const { columns, key, warnings } = joinMetadata(
    // The table's own warnings are added below, with their choices.
    { ...table, warnings: [] },
    outcome.tree.labels,
    { key: input.key, beside: outcome.metadata },
  );
  return {
    ...outcome,
    metadata: columns,
    joined: { columns: table.columns.map(({ name }) => name), key },
    warnings: [
      ...outcome.warnings,
      ...toRemarks({ warnings: [...table.warnings, ...warnings], doubts: table.doubts }, "metadata"),
    ],
  };
}
