import { createRequire } from "node:module";
import type { SingleBar } from "cli-progress";
import { printable } from "../../text/printable.js";
import { inform } from "./report.js";

const MILLISECONDS_BEFORE_BAR = 700;

/** Shows how far one step has come: a bar if it is long and a person is watching, and notes in any case. */
export class ProgressDisplay {
  readonly #barDue: number;
  #bar: SingleBar | undefined;
  #note: string | undefined;

  constructor(quiet = false) {
    const isWatched = !quiet && process.stderr.isTTY && process.env.TERM !== "dumb";
    this.#barDue = isWatched ? Date.now() + MILLISECONDS_BEFORE_BAR : Infinity;
  }

  update(step: string, fraction: number, note?: string, calls?: number): void {
    if (note !== undefined && note !== this.#note) {
      this.#note = note;
      this.clear();
      inform(`${step}: ${note}`);
    }
    if (!this.#bar && fraction < 1 && Date.now() >= this.#barDue) this.#bar = startBar(step, fraction);
    this.#bar?.update(fraction, calls === undefined ? {} : { calls });
  }

  clear(): void {
    this.#bar?.stop();
    this.#bar = undefined;
  }
}

function startBar(step: string, fraction: number): SingleBar {
  // Most runs end before they earn a bar, so the library is loaded only now.
  const { SingleBar, Presets, Format }: typeof import("cli-progress") = createRequire(import.meta.url)(
    "cli-progress",
  );
  const bar = new SingleBar(
    {
      format(options, { progress, eta }, { calls }) {
        const measured = calls ? `, ${calls.toLocaleString("en-US")} pairs measured` : "";
        const left = eta > 0 ? `, ${Format.TimeFormat(eta, options, 1)} left` : "";
        return `${printable(step)} ${Format.BarFormat(progress, options)} ${Math.floor(100 * progress)}%${measured}${left}`;
      },
      barsize: 30,
      etaBuffer: 400,
      clearOnComplete: true,
      // Wrapping stays on, or a killed run would leave the terminal without it.
      linewrap: true,
    },
    Presets.shades_classic,
  );
  bar.start(1, fraction);
  return bar;
}
