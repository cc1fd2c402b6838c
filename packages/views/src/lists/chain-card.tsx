import { useComputed, useSignal } from "@preact/signals";
import type { Edge } from "@primlink/core";
import { max } from "d3-array";
import { ScanSearch, X } from "lucide-preact";
import { useId, useLayoutEffect } from "preact/hooks";
import { nameOf } from "../clusters/partition.js";
import { IconButton } from "../controls/icon-button.js";
import { FIRST_ROWS, ShowMore } from "../controls/show-more.js";
import { Swatch } from "../controls/swatch.js";
import type { ViewProps } from "../exploration.js";
import { countOf, formatHeight } from "../numerals.js";
import { pointingAt } from "./pointing.js";
import { DoubtTag, ItemTags } from "./tags.js";

const SUGGESTIONS = 8;

/** Why two items are together: the edges of the spanning tree that lead from one to the other. */
export function ChainCard({ exploration }: ViewProps) {
  const { ends, chain, framed, highlight } = exploration;
  const clear = () => {
    ends.value = {};
  };
  const zoom = () => {
    framed.value = highlight.value && { items: highlight.value };
  };
  return (
    <section class="card chain" aria-label="Chain" data-empty={!chain.value}>
      <header>
        <h2>Chain between two items</h2>
        {chain.value && <IconButton label="Zoom to the chain" icon={ScanSearch} onClick={zoom} />}
        {chain.value && <IconButton label="Clear the chain" icon={X} onClick={clear} />}
      </header>
      <div class="ends">
        <EndField exploration={exploration} end="from" label="From" />
        <EndField exploration={exploration} end="to" label="To" />
      </div>
      <div class="scroller">
        {chain.value ? (
          <Steps exploration={exploration} edges={chain.value} />
        ) : (
          <p class="hint">Type two labels, or select one item and click another with Shift.</p>
        )}
      </div>
    </section>
  );
}

/** A label takes effect once it is whole. Enter takes the best match for part of one. */
function EndField({
  exploration,
  end,
  label,
}: ViewProps & { readonly end: "from" | "to"; readonly label: string }) {
  const { tree, ends, search } = exploration;
  const id = useId();
  const item = ends.value[end];
  const text = useSignal("");
  useLayoutEffect(() => {
    if (item !== undefined) text.value = tree.labelOf(item);
    else if (document.activeElement?.id !== id) text.value = "";
  }, [item]);
  const suggested = useComputed(() =>
    text.value.trim() ? [...search(text.value).subarray(0, SUGGESTIONS)] : [],
  );
  const hasLeft = useSignal(false);
  const isUnknown =
    item === undefined && text.value.trim() !== "" && (suggested.value.length === 0 || hasLeft.value);
  const leave = (isLeft: boolean) => () => {
    hasLeft.value = isLeft;
  };
  const choose = (chosen: number | undefined) => {
    ends.value = { ...ends.value, [end]: chosen };
  };
  return (
    <div class="field">
      <label for={id}>{label}</label>
      <datalist id={`${id}-labels`}>
        {item === undefined &&
          suggested.value.map((match) => <option key={match} value={tree.labelOf(match)} />)}
      </datalist>
      <input
        {...{ id, value: text.value, list: `${id}-labels`, placeholder: "A label", spellcheck: false }}
        aria-invalid={isUnknown}
        onFocus={leave(false)}
        onBlur={leave(true)}
        onInput={(event) => {
          text.value = event.currentTarget.value;
          choose(suggested.value.find((match) => tree.labelOf(match) === text.value));
        }}
        onKeyDown={(event) => event.key === "Enter" && choose(item ?? suggested.value[0])}
      />
      {isUnknown && <p role="alert">No item is labelled “{text.value}”.</p>}
    </div>
  );
}

function Steps({ exploration, edges }: ViewProps & { readonly edges: readonly Edge[] }) {
  const { tree, partition, colours, ends } = exploration;
  const { clusters, changeOf } = partition.value;
  const shown = useSignal(FIRST_ROWS);
  const longest = max(edges, ({ height }) => height) ?? 0;
  if (longest === Infinity) {
    const limit = tree.maxHeight === undefined ? "at any height" : "below the tree’s ceiling";
    return (
      <p class="hint" role="status">
        No chain links them {limit}.
      </p>
    );
  }
  const stop = (item: number) => {
    const { onClick: _, ...hovering } = pointingAt(exploration, { kind: "item", item });
    return (
      <div class="stop" {...hovering}>
        <Swatch shade={colours.value[item]} />
        <span title={tree.labelOf(item)}>{tree.labelOf(item)}</span>
        <ItemTags {...{ exploration, item }} />
        {changeOf(clusters[item])?.bridges?.includes(item) && <DoubtTag change={changeOf(clusters[item])} />}
        <small>{clusters[item] < 0 ? "noise" : nameOf(partition.value, clusters[item])}</small>
      </div>
    );
  };
  return (
    <>
      <p class="hint" role="status">
        They join at <b>{formatHeight(tree, longest)}</b>, the longest of {countOf(edges.length, "step")}.
      </p>
      <ol>
        <li>{stop(ends.value.from ?? 0)}</li>
        {edges.slice(0, shown.value).map(({ from, to, height }) => (
          <li key={to}>
            <div class="step" data-longest={height === longest} data-broken={clusters[from] !== clusters[to]}>
              {formatHeight(tree, height)}
            </div>
            {stop(to)}
          </li>
        ))}
      </ol>
      <ShowMore shown={shown} total={edges.length} />
    </>
  );
}
