import { useSignal } from "@preact/signals";
import { Choice } from "@primlink/views";
import { useLayoutEffect } from "preact/hooks";
import { ColumnWeights } from "../composer/column-weights.js";
import { Composer } from "../composer/composer.js";
import { ExpressionField } from "../composer/expression-field.js";
import { METRIC_TITLES } from "../composer/metric-titles.js";
import { toText } from "../composer/parts.js";
import { revise } from "../workbench.js";
import type { Measure } from "../worker/job.js";
import { MOST_LISTED_COLUMNS } from "./columns-field.js";
import type { PanelProps } from "./reading-panel.js";

/** The choice of metric. One that is weighted or composed is drafted first, and runs when it is applied. */
export function MetricPanel({ request, result }: PanelProps) {
  const draft = useSignal<Measure>();
  useLayoutEffect(() => {
    const { measure } = request;
    draft.value = typeof measure === "string" && METRIC_TITLES.has(measure) ? undefined : measure;
  }, [draft, request.file, request.measure]);
  const measure = draft.value;
  const account = result?.account;
  const kind = request.reading.kind ?? account?.kind;
  if ((result && !account) || kind === "matrix" || kind === "edges") return null;

  const current = result?.exploration.tree.metric ?? "";
  const used = result?.request.measure ? undefined : METRIC_TITLES.get(current);
  const options: (readonly [string | undefined, string])[] = [
    [undefined, used ? `Automatic: ${used}` : "Automatic"],
    ...METRIC_TITLES,
  ];
  if (account?.kind === "table" && account.used.length <= MOST_LISTED_COLUMNS)
    options.push(["weighted", "Weighted columns…"]);
  options.push(["composed", "Composed of parts…"]);

  const edit = (edited: Measure | undefined) => {
    draft.value = edited;
  };
  const apply = () => revise({ measure });
  const choose = (option: string | undefined) => {
    if (option === "weighted") return edit(new Map());
    if (option !== "composed") {
      edit(undefined);
      return revise({ measure: option });
    }
    // It begins by measuring as the tree on the screen does.
    const metric = METRIC_TITLES.has(current) ? current : "euclidean";
    const columns = account?.used ?? [];
    const isListed = columns.length > 0 && columns.length <= MOST_LISTED_COLUMNS;
    edit(isListed ? toText({ combine: "sum", parts: [{ metric, columns, by: "scale" }] }) : metric);
  };
  const drafted = typeof measure === "object" ? "weighted" : "composed";

  return (
    <section class="panel" aria-label="Distance">
      <h2>Distance</h2>
      <Choice
        label="Metric"
        flag="--metric"
        value={measure === undefined ? (request.measure as string | undefined) : drafted}
        options={options}
        onChange={choose}
      />
      {typeof measure === "object" && (
        <ColumnWeights columns={account?.used ?? []} weights={measure} onChange={edit} />
      )}
      {typeof measure === "string" && <ExpressionField text={measure} onChange={edit} onEnter={apply} />}
      {measure !== undefined && (
        <button
          type="button"
          class="primary"
          aria-disabled={measure === result?.request.measure}
          onClick={apply}
        >
          Apply
        </button>
      )}
      {typeof measure === "string" && account && (
        <Composer account={account} metadata={result.metadata} text={measure} onChange={edit} />
      )}
      {result?.notes.map((note) => (
        <p key={note} role="note">
          {note}
        </p>
      ))}
    </section>
  );
}
