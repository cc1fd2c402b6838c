import { Route, ScanSearch, X } from "lucide-preact";
import type { ComponentChildren } from "preact";
import { nameOf } from "../clusters/partition.js";
import { IconButton } from "../controls/icon-button.js";
import { RemarkText } from "../controls/remark-text.js";
import { Names } from "../controls/shortened.js";
import type { Exploration, ViewProps } from "../exploration.js";
import { countOf, formatCount, formatHeight } from "../numerals.js";
import { clusterOf } from "./cluster-row.js";
import { ColumnSummary } from "./column-summary.js";
import { ClusterLink, ItemLink } from "./links.js";
import { ItemTags } from "./tags.js";

/** What is selected, in words: "cluster 3", "the branch", or a value of the legend. */
export function describeSelection(exploration: Exploration): string | undefined {
  const { selected, colouring, partition } = exploration;
  const focus = selected.value;
  if (focus?.kind === "branch") return "the branch";
  if (focus?.kind === "clusters") return "the clusters in focus";
  if (focus?.kind === "shade")
    return `“${colouring.value?.legend.find(({ shade }) => shade === focus.shade)?.text}”`;
  return focus && nameOf(partition.value, partition.value.clusters[focus.item]);
}

/** What the tree and the metadata say of the selection, or else of all the items. */
export function DetailCard({ exploration }: ViewProps) {
  const { tree, described, selected, selectedItems, select, framed, newItems, partition } = exploration;
  const focus = selected.value;
  const items = selectedItems.value ?? tree.order;
  const cluster = clusterOf(exploration, focus) ?? -1;
  const typical = cluster < 0 ? undefined : exploration.overview.value[cluster].typical;
  const whole = partition.value.wholeSizes?.[cluster] ?? 0;
  const added = newItems.value.size > 0 ? items.filter((item) => newItems.value.has(item)) : [];
  const zoom = () => {
    framed.value = { items };
  };
  return (
    <section class="card detail" aria-label="Details">
      <header>
        <h2>{describeSelection(exploration) ?? "All items"}</h2>
        {focus && <IconButton label="Zoom to the selection" icon={ScanSearch} onClick={zoom} />}
        {focus && <IconButton label="Clear the selection" icon={X} onClick={select} />}
      </header>
      <div class="scroller">
        {focus?.kind === "item" && <ItemFacts exploration={exploration} item={focus.item} />}
        <dl>
          <Fact name="Size">
            {countOf(items.length, "item")}{" "}
            {whole > items.length && <small>of {formatCount(whole)} in the whole tree</small>}
          </Fact>
          {added.length > 0 && (
            <Fact name="New">
              <Names names={Array.from(added, (item) => tree.labelOf(item))} />
            </Fact>
          )}
          {cluster >= 0 && <ChangeFacts {...{ exploration, cluster }} />}
          {cluster >= 0 && <ClusterFacts {...{ exploration, cluster }} />}
          {!focus && <CutFacts exploration={exploration} />}
          {described.map((column) => (
            <Fact key={column.name} name={column.name}>
              <ColumnSummary {...{ column, items, typical }} isFull />
            </Fact>
          ))}
        </dl>
        {!focus && <p class="hint">Choose a cluster in any view to open it here.</p>}
      </div>
    </section>
  );
}

function CutFacts({ exploration }: ViewProps) {
  const { sizes, count } = exploration.partition.value;
  const lone = sizes.filter((size) => size === 1).length;
  return (
    <Fact name="Clusters">
      {formatCount(count)} {lone > 0 && <small>({formatCount(lone)} of one item)</small>}
    </Fact>
  );
}

function ClusterFacts({ exploration, cluster }: ViewProps & { readonly cluster: number }) {
  const { tree, overview } = exploration;
  const { height, gap, nearest, typical } = overview.value[cluster];
  return (
    <>
      <Fact name="Height">{formatHeight(tree, height)}</Fact>
      {nearest >= 0 && (
        <Fact name="Nearest">
          <ClusterLink exploration={exploration} cluster={nearest} /> at {formatHeight(tree, gap)}
        </Fact>
      )}
      <Fact name="Typical">
        <ItemLink exploration={exploration} item={typical} />
      </Fact>
    </>
  );
}

function ChangeFacts({
  exploration: { tree, partition },
  cluster,
}: ViewProps & { readonly cluster: number }) {
  const { change, from = [], bridges = [], doubt } = partition.value.changeOf(cluster) ?? {};
  if (change !== "merged" && change !== "split") return null;
  return (
    <>
      <Fact name={change === "merged" ? "Merged" : "Split from"}>
        <Names names={from} />
        {doubt && (
          <p class="doubt">
            <RemarkText text={doubt.text} />
          </p>
        )}
      </Fact>
      {bridges.length > 0 && (
        <Fact name="Bridged by">
          <Names names={bridges.map((item) => tree.labelOf(item))} />
        </Fact>
      )}
    </>
  );
}

function ItemFacts({ exploration, item }: ViewProps & { readonly item: number }) {
  const { tree, metadata, ends } = exploration;
  const end = ends.value.from === undefined || ends.value.from === item ? "from" : "to";
  const addEnd = () => {
    ends.value = { ...ends.value, [end]: item };
  };
  return (
    <div class="item-facts">
      <h3>
        {tree.labelOf(item)}
        <ItemTags {...{ exploration, item }} />
      </h3>
      <dl>
        {metadata.map(({ name, texts }) => (
          <Fact key={name} name={name}>
            {texts[item] || "–"}
          </Fact>
        ))}
      </dl>
      <button type="button" class="quiet" aria-pressed={ends.value[end] === item} onClick={addEnd}>
        <Route size={14} aria-hidden />
        Chain {end} here
      </button>
    </div>
  );
}

function Fact({ name, children }: { readonly name: string; readonly children: ComponentChildren }) {
  return (
    <>
      <dt title={name}>{name}</dt>
      <dd>{children}</dd>
    </>
  );
}
