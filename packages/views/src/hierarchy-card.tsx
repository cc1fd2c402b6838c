import { useComputed, useSignal } from "@preact/signals";
import { CondensedCard } from "./condensed/condensed-card.js";
import { Segmented } from "./controls/segmented.js";
import { DendrogramCard } from "./dendrogram/dendrogram-card.js";
import type { ViewProps } from "./exploration.js";

/** The dendrogram, or the condensed tree of a cut that has one. */
export function HierarchyCard({ exploration }: ViewProps) {
  const hasCondensed = useComputed(() => exploration.partition.value.condensed !== undefined).value;
  const view = useSignal<"condensed" | "dendrogram">("condensed");
  const Card = hasCondensed && view.value === "condensed" ? CondensedCard : DendrogramCard;
  return (
    <Card exploration={exploration}>
      {hasCondensed && (
        <Segmented label="Tree" value={view} options={{ condensed: "Condensed", dendrogram: "Whole" }} />
      )}
    </Card>
  );
}
