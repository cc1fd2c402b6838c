import { Catalog, type Input, prepare, type Request, type Result } from "@primlink/analysis";
import { BUNDLE } from "./bundled/bundle.js";
import { notingOneThread } from "./one-thread.js";

/** Does all that the command line does: reads an input, builds or grows its tree, cuts it, and offers every format. */
export async function analyse<Item = never>(
  input: Input<Item>,
  request: Request<Item> = {},
): Promise<Result> {
  const preparation = await prepare(input, request, BUNDLE);
  return preparation.analyse({ onProgress: notingOneThread(preparation.metric, request) });
}

/** The metrics, cuts, engines, readers and formats that `analyse` can name, with those of some plugins. */
export function catalog(plugins?: Request["plugins"]): Promise<Catalog> {
  return Catalog.open(BUNDLE, plugins);
}
