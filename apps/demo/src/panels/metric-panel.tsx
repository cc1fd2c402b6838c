import { useSignal } from "@preact/signals";
import type { Account } from "@primlink/read";
import { Choice } from "@primlink/views";
import { useLayoutEffect } from "preact/hooks";
import { revise } from "../workbench.js";
import { METRIC_OPTIONS, METRIC_TITLES, type Measure, type MetricName } from "../worker/job.js";
import { MOST_LISTED_COLUMNS } from "./columns-field.js";
import { ColumnWeights, Composer } from "./composer.js";
import type { PanelProps } from "./reading-panel.js";

type Option = MetricName | "weighted" | "composed" | undefined;

/** The choice of metric. One that is composed is drafted first, and runs when it is applied. */
export function MetricPanel({ request, result }: PanelProps) {
  const draft = useSignal(request.measure);
  useLayoutEffect(() => {
    draft.value = request.measure;
  }, [draft, request.file, request.measure]);
  const measure = draft.value;
  const account = result?.account;
  const kind = request.reading.kind ?? account?.kind;
  if ((result && !account) || kind === "matrix" || kind === "edges") return null;

  const used = result?.request.measure
    ? undefined
    : METRIC_TITLES[result?.exploration.tree.metric as MetricName];
  const options: (readonly [Option, string])[] = [
    [undefined, used ? `Automatic: ${used}` : "Automatic"],
    ...METRIC_OPTIONS,
  ];
  if (account?.kind === "table") {
    if (account.used.length <= MOST_LISTED_COLUMNS) options.push(["weighted", "Weighted columns…"]);
    options.push(["composed", "Composed of parts…"]);
  }
  const edit = (edited: Measure) => {
    draft.value = edited;
  };
  const choose = (option: Option) => {
    if (option === "weighted") edit({ kind: option, weights: new Map() });
    else if (option === "composed") edit(firstComposition(account, result?.exploration.tree.metric));
    else revise({ measure: option && { kind: "named", metric: option } });
  };

  return (
    <section class="panel" aria-label="Distance">
      <h2>Distance</h2>
      <Choice
        label="Metric"
        flag="--metric"
        value={measure?.kind === "named" ? measure.metric : measure?.kind}
        options={options}
        onChange={choose}
      />
      {account && measure?.kind === "weighted" && (
        <ColumnWeights account={account} measure={measure} onChange={edit} />
      )}
      {account && measure?.kind === "composed" && (
        <Composer account={account} measure={measure} onChange={edit} />
      )}
      {measure && measure.kind !== "named" && (
        <button
          type="button"
          class="primary"
          aria-disabled={measure === result?.request.measure}
          onClick={() => revise({ measure })}
        >
          Apply
        </button>
      )}
    </section>
  );
}

/** One part, which measures as the tree on the screen does. */
function firstComposition(account: Account | undefined, current = ""): Measure {
  const metric = Object.hasOwn(METRIC_TITLES, current) ? (current as MetricName) : "euclidean";
  return { kind: "composed", combine: "sum", parts: [{ metric, columns: account?.used ?? [] }] };
}
