import { TriangleAlert } from "lucide-preact";
import { METRIC_TITLES } from "../composer/metric-titles.js";
import { correctReading, type Result, revise } from "../workbench.js";
import type { Companion, Remark } from "../worker/job.js";

/** The warnings about the main file, or about a companion. */
export function Warnings({ result, about }: { readonly result?: Result; readonly about?: Companion }) {
  return result?.warnings
    .filter((warning) => warning.about === about)
    .map((warning) => (
      <div key={warning.text} class="warning">
        <TriangleAlert size={14} aria-hidden />
        <p>{warning.text}</p>
        <Answers remark={warning} />
      </div>
    ));
}

/** A button for each reading that a remark offers, and for a metric that it recommends. */
export function Answers({ remark: { text, choices = [], about } }: { readonly remark: Remark }) {
  const advised = [...METRIC_TITLES].filter(([name]) => text.includes(`--metric ${name}`));
  if (choices.length + advised.length === 0) return null;
  return (
    <div class="answers">
      {choices.map(({ title, options }) => (
        <button key={title} type="button" onClick={() => correctReading(options, about)}>
          {title}
        </button>
      ))}
      {advised.map(([measure, title]) => (
        <button key={title} type="button" onClick={() => revise({ measure })}>
          Use {title}
        </button>
      ))}
    </div>
  );
}
