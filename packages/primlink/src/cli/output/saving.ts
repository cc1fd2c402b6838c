import type { Preparation } from "@primlink/analysis";
import { PrimlinkError } from "@primlink/core";
import { stampOf, stat, statIfThere } from "../input/stat.js";
import { usageError } from "../terminal/report.js";
import { lock } from "./drafts.js";
import type { Planned } from "./plan.js";

/** Keeps the names in a saved tree from being lost by the run that follows it. */
export class Saving {
  /** How each output stood before the previous tree was read. */
  readonly #stamps: Map<string, string | undefined>;

  constructor(
    private readonly previous: string | undefined,
    outputs: readonly string[] = [],
  ) {
    this.#stamps = new Map(previous === undefined ? [] : outputs.map((name) => [name, stampOf(name)]));
  }

  /**
   * The outputs in the order to write them. Only the new tree may take the place of the previous one, and it goes
   * last, so that a run which is killed between two files can be repeated.
   */
  order(plan: readonly Planned[], previous: Preparation["previous"]): readonly Planned[] {
    if (!previous) return plan;
    const { dev, ino } = stat(this.previous === "-" ? 0 : (this.previous as string));
    const replacing = plan.find(({ destination }) => {
      const target = destination.kind === "standard" ? stat(1) : statIfThere(destination.path);
      return target?.isFile() && target.dev === dev && target.ino === ino;
    });
    if (!replacing) return plan;
    if ("columns" in previous || replacing.destination.kind !== "file" || !replacing.savesTree) {
      throw usageError(
        `Will not write to ${replacing.destination.name}, which is also --previous. Only a whole tree, as flat JSON, may replace a saved one.`,
      );
    }
    return [...plan.filter((planned) => planned !== replacing), replacing];
  }

  /** Writes, unless another run has saved a tree in the same place meanwhile, or is doing so. */
  async alone(plan: readonly Planned[], write: () => Promise<void>): Promise<void> {
    const unlocks: (() => void)[] = [];
    try {
      for (const { destination, savesTree } of plan) {
        if (!savesTree || destination.kind !== "file" || !this.#stamps.has(destination.name)) continue;
        const unlock = lock(destination);
        if (unlock) unlocks.push(unlock);
        if (unlock && stampOf(destination.name) === this.#stamps.get(destination.name)) continue;
        const message = `Another run ${unlock ? "has changed" : "is writing"} ${destination.name} since this one began, so nothing was written: its items and names would have been lost. Run this one again, with the items of both.`;
        throw new PrimlinkError("CHANGED_MEANWHILE", message);
      }
      await write();
    } finally {
      for (const unlock of unlocks) unlock();
    }
  }
}
