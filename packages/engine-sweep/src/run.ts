import type { RunContext } from "@primlink/core";
import type { SweepTeam } from "./layout.js";

/** A team at work, and how far it has come. */
export class Run {
  readonly constants: SweepTeam["constants"];
  readonly arrays: SweepTeam["arrays"];
  readonly kernels: SweepTeam["kernels"];
  /** The share of the work that is done. */
  progress = 0;

  constructor(
    readonly team: SweepTeam,
    readonly context: RunContext,
  ) {
    this.constants = team.constants;
    this.arrays = team.arrays;
    this.kernels = team.kernels;
  }

  /** Lets the event loop turn, if it is due to. */
  pause(): Promise<void> | undefined {
    return this.context.checkpoint(this.progress);
  }

  /** Shares out calls that bring no progress to speak of. */
  share(
    kernel: keyof SweepTeam["kernels"],
    count: number,
    args: number[],
    meanwhile?: () => void,
  ): Promise<void> {
    return this.team.share(kernel, count, { args, meanwhile, progress: [this.progress, this.progress] });
  }

  /** Takes a step for each index below `count` on this thread, and pauses between batches of them. */
  async each(count: number, batch: number, step: (index: number) => void): Promise<void> {
    for (let start = 0; start < count; start += batch) {
      takeSteps(start, Math.min(start + batch, count), step);
      await this.pause();
    }
  }
}

/** A loop of its own, since one that awaits is optimised late. */
function takeSteps(start: number, end: number, step: (index: number) => void): void {
  for (let index = start; index < end; index++) step(index);
}
