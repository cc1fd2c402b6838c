import { countOf } from "@primlink/views";
import type { Contents } from "../src/contents.js";
import { LeftOutText } from "./notices.js";

/** Where the report came from, and what one gives away by sending it. */
export function Colophon({
  contents: { tree, input, metric, version, metadata, leftOut, truth },
}: {
  readonly contents: Contents;
}) {
  const namesOf = (columns: typeof metadata) => columns.map(({ name }) => name).join(", ");
  const features = metadata.filter(({ isFeature }) => isFeature);
  const licences = document.querySelector<HTMLTemplateElement>("#licences")?.content.textContent;
  return (
    <footer>
      <p>
        {countOf(tree.order.length, "item")}
        {input && ` from ${input}`}, clustered by primlink {version}. Metric: {metric}.
      </p>
      <p>
        This file holds the tree, the labels and{" "}
        {metadata.length > 0 ? `the metadata (${namesOf(metadata)})` : "no metadata"}. It does not hold the
        features that were clustered{features.length > 0 && `, except ${namesOf(features)}`}.{" "}
        {truth &&
          !metadata.some(({ name }) => name === truth.name) &&
          `Of ${truth.name}, it holds only which items have the same value. `}
        It needs no network, and sends nothing.
      </p>
      {leftOut.count > 0 && leftOut.names.length === 0 && (
        <p>
          <LeftOutText {...leftOut} />
        </p>
      )}
      <details class="unprinted">
        <summary>Licences of the code and the typeface in this file</summary>
        <pre>{licences}</pre>
      </details>
    </footer>
  );
}
