import { DendrogramCard } from "./dendrogram/dendrogram-card.js";
import { ClusterTable } from "./lists/cluster-table.js";
import { ItemList } from "./lists/item-list.js";
import { CutBar } from "./panels/cut-bar.js";
import { DropZone } from "./panels/drop-zone.js";
import { ExamplePanel } from "./panels/example-panel.js";
import { Masthead } from "./panels/masthead.js";
import { MetricPanel } from "./panels/metric-panel.js";
import { FailureNotice, ProgressNotice } from "./panels/notices.js";
import { ReadingPanel } from "./panels/reading-panel.js";
import { ScatterCard } from "./scatter/scatter-card.js";
import { isBusy, type Result, request, result } from "./workbench.js";

/** The whole page. */
export function App() {
  const asked = request.value;
  const shown = result.value;
  // A file that failed has no account of its own, and must not be described by another's.
  const known = shown?.request.file === asked?.file ? shown : undefined;
  return (
    <div class="app">
      <Masthead />
      <aside aria-label="Settings">
        <ExamplePanel current={asked?.example} />
        {asked && <ReadingPanel request={asked} result={known} />}
        {asked && <MetricPanel request={asked} result={known} />}
      </aside>
      <main aria-busy={isBusy.value}>
        <FailureNotice />
        {shown && <Views key={shown.serial} result={shown} />}
      </main>
      <ProgressNotice />
      <DropZone />
    </div>
  );
}

function Views({ result }: { readonly result: Result }) {
  const { exploration, projections } = result;
  const deselect = ({ key }: KeyboardEvent) => {
    if (key === "Escape") exploration.selected.value = undefined;
  };
  return (
    <section class="views" aria-label="Result" onKeyDown={deselect}>
      <CutBar result={result} />
      <DendrogramCard exploration={exploration} />
      <ScatterCard exploration={exploration} projections={projections} />
      <ClusterTable exploration={exploration} />
      <ItemList exploration={exploration} />
    </section>
  );
}
