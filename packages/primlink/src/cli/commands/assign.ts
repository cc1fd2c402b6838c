import type { Flags } from "../arguments/flags.js";
import { toRequest } from "../arguments/to-request.js";
import { listInputs } from "../input/files.js";
import { findDestinations } from "../output/destination.js";
import { writeOutputs } from "../output/write.js";
import type { Run } from "../run.js";

/** `primlink assign FILE NEW`: each new item's nearest clustered item, the distance, and its clusters. */
export async function assignCommand(
  [file, newFile]: readonly string[],
  flags: Flags,
  run: Run,
): Promise<void> {
  const destinations = findDestinations(
    flags.output ?? ["-"],
    listInputs(file, newFile, flags.tree, flags.labels),
  );
  const preparation = await run.prepare(file, { ...(await toRequest(flags, run.files)), formats: [] });
  const newcomers = {
    items: run.files.open(newFile),
    tree: flags.tree === undefined ? undefined : run.files.open(flags.tree),
  };
  const placing = await run.watch("Assigning", preparation, (watch) => preparation.assign(newcomers, watch));
  await writeOutputs(
    destinations.map((destination) => ({ destination, chunks: placing.write({ guard: flags.guard }) })),
  );
}
