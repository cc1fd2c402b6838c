import type { Change } from "@primlink/core";
import { TriangleAlert } from "lucide-preact";
import type { ViewProps } from "../exploration.js";

/** What sets an item apart: that it was asked for, is new, or was noise. */
export function ItemTags({
  exploration: { focused, newItems, partition },
  item,
}: ViewProps & { readonly item: number }) {
  return (
    <>
      {focused.has(item) && <mark title="The report was made for this item’s cluster">in focus</mark>}
      {newItems.value.has(item) && <mark title="It was not in the previous tree">new</mark>}
      {partition.value.columns?.filled?.[item] === 1 && (
        <mark class="plain" title="It was noise, and was given the cluster of its nearest clustered item">
          filled
        </mark>
      )}
    </>
  );
}

/** Marks a merge that may be false. */
export function DoubtTag({ change }: { readonly change: Change | undefined }) {
  return change?.doubt ? (
    <mark class="doubt" title={change.doubt.text}>
      <TriangleAlert size={11} aria-hidden />
      doubtful
    </mark>
  ) : null;
}
