import { CompanionPanel } from "./panels/companion-panel.js";
import { DescribingPanel } from "./panels/describing-panel.js";
import { DropZone } from "./panels/drop-zone.js";
import { ExamplePanel } from "./panels/example-panel.js";
import { Masthead } from "./panels/masthead.js";
import { MetricPanel } from "./panels/metric-panel.js";
import { FailureNotice, ProgressNotice } from "./panels/notices.js";
import { ReadingPanel } from "./panels/reading-panel.js";
import { NotesPanel, Warnings } from "./panels/remarks.js";
import { ResultViews } from "./panels/result-views.js";
import { isBusy, settings, shown } from "./workbench.js";

/** The whole page. */
export function App() {
  const [asked, result] = [settings.value, shown.value];
  // A file that failed has no account of its own, and must not be described by another's.
  const known = result?.settings.file === asked?.file ? result : undefined;
  const panel = asked && { settings: asked, shown: known };
  return (
    <div class="app">
      <Masthead />
      <aside aria-label="Settings">
        <ExamplePanel current={asked?.example} />
        {panel && <ReadingPanel {...panel} />}
        {panel && <MetricPanel {...panel} />}
        {panel && <CompanionPanel {...panel} />}
        {panel && <DescribingPanel {...panel} />}
        {known && <NotesPanel shown={known} />}
      </aside>
      <main aria-busy={isBusy.value} class={result?.settings === asked ? undefined : "outdated"}>
        <FailureNotice />
        {known && <Warnings shown={known} />}
        {result && <ResultViews shown={result} />}
      </main>
      <ProgressNotice />
      <DropZone />
    </div>
  );
}
