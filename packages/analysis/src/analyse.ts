import { isPrimlinkError, type Metric, type Progress, type RunOptions } from "@primlink/core";
import { build } from "./build.js";
import { conclude } from "./conclude.js";
import { findItem } from "./input/find-item.js";
import type { Previous } from "./input/previous.js";
import type { Newcomers, Placing } from "./place.js";
import { blame } from "./plugins/blame.js";
import type { Bundle } from "./plugins/catalog.js";
import { note, Remarks } from "./remarks.js";
import type { Input, Request, Watch } from "./request.js";
import type { Result } from "./result.js";
import { settle } from "./setting.js";

/** An analysis whose files are read and whose request is checked. The long work is still to come. */
export interface Preparation {
  /** Undefined where the input gave distances or a tree. */
  readonly metric: Metric<never> | undefined;
  readonly previous: Previous | undefined;
  /** The item that has a label. `#7` is the seventh. */
  find(label: string): number;
  /** Builds the tree and cuts it. */
  analyse(watch?: Watch): Promise<Result>;
  /** Gives new items their nearest clustered items, and the clusters of those. */
  assign(newcomers: Newcomers, watch?: Watch): Promise<Placing>;
  /** An error that the long work raised outside its promise, reworded to name the plugins that were running. */
  blame(error: unknown): unknown;
}

/** Does all that a request asks of an input. The plugins are the request's own, and those of a bundle. */
export async function analyse<Item>(
  input: Input<Item>,
  request: Request<Item> = {},
  bundle: Bundle = {},
): Promise<Result> {
  return (await prepare(input, request, bundle)).analyse();
}

/** The first half of `analyse`. */
export async function prepare<Item>(
  input: Input<Item>,
  request: Request<Item> = {},
  bundle: Bundle = {},
): Promise<Preparation> {
  const remarks = new Remarks(request.onRemark);
  const setting = await settle(input, request, bundle, remarks.tell);
  const { subject, engines } = setting;
  const chosen = subject.kind === "items" ? subject : undefined;

  let running: string | undefined;
  const blameRunning = (error: unknown) => {
    if (isPrimlinkError(error) && error.code === "UNSUITABLE_ENGINE") return error;
    return blame(
      error,
      ...(chosen?.parts ?? []),
      engines.parts.find(({ definition }) => definition.name === running),
    );
  };
  const watched = async <Done>(watch: Watch | undefined, work: (run: RunOptions) => Promise<Done>) => {
    const { signal, onProgress: hear } = { ...request, ...watch };
    const onProgress = (progress: Progress) => {
      running = progress.engine;
      if (progress.note !== undefined) remarks.tell(note("ENGINE_NOTE", progress.note));
      hear?.(progress);
    };
    try {
      return await work({ ...engines.run, signal, onProgress });
    } catch (error) {
      throw signal?.aborted ? error : blameRunning(error);
    }
  };

  return {
    metric: chosen?.metric,
    previous: setting.previous,
    find: (label) => findItem(label, subject),
    async analyse(watch) {
      const [built, run] = await watched(
        watch,
        async (run) => [await build(setting, run, remarks.tell), run] as const,
      );
      return conclude(setting, built, run, remarks.all);
    },
    async assign(newcomers, watch) {
      const { place } = await import("./place.js");
      return watched(watch, (run) => place(setting, newcomers, run, remarks.tell));
    },
    blame: blameRunning,
  };
}
