import type { Flags } from "../arguments/flags.js";
import { toRequest } from "../arguments/to-request.js";
import { listInputs } from "../input/files.js";
import { planOutputs } from "../output/plan.js";
import { Saving } from "../output/saving.js";
import { writeOutputs } from "../output/write.js";
import type { Run } from "../run.js";

/** `primlink FILE`: builds or loads a tree, cuts it, and writes it. */
export async function clusterCommand([file]: readonly string[], flags: Flags, run: Run): Promise<void> {
  const inputs = listInputs(file, flags.labels, ...(flags.metadata ?? []));
  listInputs(...inputs, flags.previous);
  const saving = new Saving(flags.previous, flags.output);
  const request = await toRequest(flags, run.files);
  const planned = await planOutputs(flags, request, inputs);
  const preparation = await run.prepare(
    file,
    { ...request, formats: planned.map(({ format }) => format) },
    planned.some(({ readsAgain }) => readsAgain),
  );
  const plan = saving.order(planned, preparation.previous);
  const result = await run.watch("Clustering", preparation, (watch) => preparation.analyse(watch));
  const outputs = plan.map(({ destination, format }) => ({ destination, chunks: result.write(format) }));
  await saving.alone(plan, () => writeOutputs(outputs));
}
