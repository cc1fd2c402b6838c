import { TriangleAlert } from "lucide-preact";
import { revise } from "../workbench.js";
import { METRIC_OPTIONS } from "../worker/job.js";

/** One of the reader's warnings. If it recommends a metric, a button takes the advice. */
export function Warning({ text }: { readonly text: string }) {
  const [metric, title] = METRIC_OPTIONS.find(([name]) => text.includes(`--metric ${name}`)) ?? [];
  return (
    <div class="warning">
      <TriangleAlert size={14} aria-hidden />
      <p>{text}</p>
      {metric && (
        <button type="button" onClick={() => revise({ measure: { kind: "named", metric } })}>
          Use {title}
        </button>
      )}
    </div>
  );
}
