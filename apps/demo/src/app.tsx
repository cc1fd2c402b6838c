import { CompanionPanel } from "./panels/companion-panel.js";
import { DropZone } from "./panels/drop-zone.js";
import { ExamplePanel } from "./panels/example-panel.js";
import { Masthead } from "./panels/masthead.js";
import { MetricPanel } from "./panels/metric-panel.js";
import { FailureNotice, ProgressNotice } from "./panels/notices.js";
import { ReadingPanel } from "./panels/reading-panel.js";
import { ResultViews } from "./panels/result-views.js";
import { Warnings } from "./panels/warning.js";
import { isBusy, request, result } from "./workbench.js";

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
        {asked && <CompanionPanel request={asked} result={known} />}
      </aside>
      <main aria-busy={isBusy.value}>
        <FailureNotice />
        <Warnings result={known} />
        {shown && <ResultViews result={shown} />}
      </main>
      <ProgressNotice />
      <DropZone />
    </div>
  );
}
