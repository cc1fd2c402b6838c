import { type Preparation, prepare, type Request } from "@primlink/analysis";
import type { Remark, RunOptions } from "@primlink/core";
import { prepareWorker } from "@primlink/threads";
import { BUNDLE } from "../bundled/bundle.js";
import { notingOneThread } from "../one-thread.js";
import { withAnswers } from "../text/spell-options.js";
import type { Flags } from "./arguments/flags.js";
import { Files } from "./input/source.js";
import { interruptible } from "./terminal/interrupt.js";
import { ProgressDisplay } from "./terminal/progress.js";
import { inform, warn } from "./terminal/report.js";
import { withStrayFailures } from "./terminal/stray-failures.js";

/** From this many bytes on, a worker is started while the file is read. */
const LARGE_FILE = 2 ** 22;

type Watch = Pick<RunOptions, "signal" | "onProgress">;

/** One command's analysis at a terminal: its files, its progress bar, its remarks and Ctrl-C. */
export class Run {
  readonly files: Files;
  readonly #progress: ProgressDisplay;
  /** Once the long work has begun, warnings wait for the results, so that a long table does not scroll them away. */
  #held: Remark[] | undefined;

  constructor(private readonly flags: Flags) {
    this.#progress = new ProgressDisplay(flags.quiet);
    this.files = new Files(this.#progress);
  }

  /** Reads a file for a request. */
  async prepare(path: string, request: Request, isReadAgain = false): Promise<Preparation> {
    const { source, name, size } = isReadAgain ? await this.files.keep(path) : this.files.open(path);
    if ((size ?? 0) >= LARGE_FILE) prepareWorker(request.threads);
    const onRemark = (remark: Remark) => this.#hear(remark);
    return prepare(source, { ...request, read: { ...request.read, name, size }, onRemark }, BUNDLE);
  }

  /** Does long work with a progress bar, and lets Ctrl-C cancel it. */
  watch<Done>(verb: string, preparation: Preparation, work: (watch: Watch) => Promise<Done>): Promise<Done> {
    this.#held ??= [];
    const onProgress = notingOneThread(preparation.metric, {
      ...this.flags,
      onProgress: ({ engine, fraction, note, calls }) =>
        this.#progress.update(`${verb} (${engine})`, fraction, note, calls),
    });
    return interruptible((signal) =>
      withStrayFailures(work({ signal, onProgress }), preparation.blame).finally(() =>
        this.#progress.clear(),
      ),
    );
  }

  end(): void {
    this.#progress.clear();
    this.files.close();
    for (const remark of this.#held ?? []) warn(withAnswers(remark));
  }

  #hear(remark: Remark): void {
    // The progress display has those already.
    if (remark.code === "ENGINE_NOTE") return;
    this.#progress.clear();
    if (remark.level === "note") {
      if (!this.flags.quiet) inform(withAnswers(remark));
    } else if (this.#held) this.#held.push(remark);
    else warn(withAnswers(remark));
  }
}
