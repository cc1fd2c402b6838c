import { Choice, NumberField } from "@primlink/views";
import { useLayoutEffect } from "preact/hooks";
import { ColumnWeights } from "../composer/column-weights.js";
import { Composer } from "../composer/composer.js";
import { applied, draft, type Measure } from "../composer/draft.js";
import { ExpressionField } from "../composer/expression-field.js";
import { namesColumns, toText } from "../composer/parts.js";
import { metricNamed, metrics, scope, titleOf } from "../offer.js";
import { type Settings, withoutMetric } from "../settings.js";
import { revise, reviseSoon } from "../workbench.js";
import { MOST_LISTED_COLUMNS } from "./columns-field.js";
import { PartOptions } from "./part-options.js";
import type { PanelProps } from "./reading-panel.js";

/** The choice of metric. One that is weighted or composed is drafted first, and runs when it is applied. */
export function MetricPanel({ settings, shown }: PanelProps) {
  useLayoutEffect(() => edit(applied.peek()), [settings.file, settings.metric, settings.weights]);
  const account = shown?.scene.account;
  if (shown && !account) return null;
  const kind = settings.read.kind ?? account?.kind;
  return (
    <section class="panel" aria-label="Distance">
      <h2>Distance</h2>
      {kind !== "matrix" && kind !== "edges" && <MetricFields {...{ settings, shown }} />}
      <NumberField
        label="Shared neighbours"
        flag="sharedNeighbours"
        hint="Cluster by how many of their nearest items two items share. It helps in hundreds of dimensions."
        {...{ min: 1, isWhole: true, placeholder: "Off, or such as 30", value: settings.sharedNeighbours }}
        onChange={(sharedNeighbours) => reviseSoon({ sharedNeighbours, cut: unlessByHeight(settings) })}
      />
    </section>
  );
}

function MetricFields({ settings, shown }: PanelProps) {
  const { account, metadata = [], tree } = shown?.scene ?? {};
  const [measure, used = []] = [draft.value, account?.used];
  const [current, chosen] = [metricNamed(tree?.metric), metricNamed(settings.metric)];
  const isAutomatic = current && !shown?.settings.metric;
  const isListed = used.length > 0 && used.length <= MOST_LISTED_COLUMNS;
  const options: (readonly [string | undefined, string])[] = [
    [undefined, isAutomatic ? `Automatic: ${titleOf(current)}` : "Automatic"],
    [" composed", "Composed of parts…"],
    ...(settings.weights || (account?.kind === "table" && isListed)
      ? [[" weighted", "Weighted columns…"] as const]
      : []),
    ...metrics
      .toSorted((a, b) => +a.name.includes(":") - +b.name.includes(":"))
      .map((metric) => [metric.name, titleOf(metric)] as const),
  ];
  const choose = (option: string | undefined) => {
    if (option === " weighted") return edit(new Map());
    // It begins by measuring as the tree on the screen does.
    const part = {
      metric: current?.name ?? "euclidean",
      columns: isListed ? used : [],
      by: "scale",
    } as const;
    if (option === " composed") return edit(toText({ combine: "sum", parts: [part] }, scope));
    edit(undefined);
    revise({ ...withoutMetric(settings), metric: option, cut: unlessByHeight(settings) });
  };
  const apply = () => revise(withMeasure(settings, measure as Measure, used));
  return (
    <>
      <Choice
        label="Metric"
        flag="metric"
        value={
          measure === undefined ? settings.metric : typeof measure === "object" ? " weighted" : " composed"
        }
        options={options}
        onChange={choose}
      />
      {measure === undefined && chosen && <p>{chosen.description}</p>}
      {measure === undefined && chosen && <PartOptions definition={chosen} settings={settings} />}
      {typeof measure === "object" && <ColumnWeights columns={used} weights={measure} onChange={edit} />}
      {typeof measure === "string" && <ExpressionField text={measure} onChange={edit} onEnter={apply} />}
      {measure !== undefined && (
        <button
          type="button"
          class="primary"
          aria-disabled={measure === (settings.weights ?? settings.metric)}
          onClick={apply}
        >
          Apply
        </button>
      )}
      {measure !== undefined && measure !== (settings.weights ?? settings.metric) && (
        <p>This is not applied yet.</p>
      )}
      {typeof measure === "string" && account && (
        <Composer {...{ account, metadata }} text={measure} onChange={edit} />
      )}
    </>
  );
}

function edit(edited: Measure | undefined): void {
  draft.value = edited;
}

/** Another kind of distance has another scale, on which the old height means nothing. Some settings cannot do without a cut. */
function unlessByHeight({ cut, focus, fillNoise, previous }: Settings): Settings["cut"] {
  return cut?.height === undefined || focus || fillNoise || previous ? cut : undefined;
}

/** Weights go by the columns, which are therefore fixed. An expression that names its own leaves no use for others. */
function withMeasure(settings: Settings, measure: Measure, used: readonly string[]): Partial<Settings> {
  const [plain, { read }] = [withoutMetric(settings), settings];
  if (typeof measure === "object")
    return { ...plain, weights: measure, read: { ...read, columns: used, exclude: undefined } };
  const idle = namesColumns(measure, scope) && {
    columns: undefined,
    exclude: undefined,
    standardize: undefined,
  };
  return { ...plain, metric: measure, read: { ...read, ...idle } };
}
