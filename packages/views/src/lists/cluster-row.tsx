import { callCluster } from "@primlink/drawing";
import type { ComponentChildren } from "preact";
import { useMemo } from "preact/hooks";
import { mixOf } from "../colouring/shades.js";
import { Swatch } from "../controls/swatch.js";
import type { Exploration, ViewProps } from "../exploration.js";
import { type Focus, itemOf } from "../focus.js";
import { pointingAt } from "./pointing.js";

interface ClusterRowProps extends ViewProps {
  /** −1 for the noise. */
  readonly cluster: number;
  /** The cells after the name. */
  readonly children: ComponentChildren;
}

/** The cluster that something hovered or selected is in, if it is in just one. */
export function clusterOf({ partition }: Exploration, focus: Focus | undefined): number | undefined {
  return partition.value.clusters[itemOf(focus) ?? -1];
}

/** A table's row that stands for a cluster, and opens it. */
export function ClusterRow({ exploration, cluster, children }: ClusterRowProps) {
  const { partition, colours, selected, hovered } = exploration;
  const members = partition.value.membersOf(cluster);
  const name = partition.value.names[cluster];
  const isSelected = clusterOf(exploration, selected.value) === cluster;
  const isHovered = clusterOf(exploration, hovered.value) === cluster;
  const mix = useMemo(() => mixOf(colours.value, members), [colours.value, partition.value, cluster]);
  return (
    <tr
      data-cluster={cluster}
      class={isSelected ? "selected" : isHovered ? "hovered" : ""}
      {...pointingAt(exploration, { kind: "cluster", item: members[0] }, isSelected)}
    >
      <th scope="row">
        <button
          type="button"
          aria-label={cluster < 0 ? "Noise" : callCluster(name, "Cluster")}
          aria-pressed={isSelected}
        >
          <Swatch shade={mix} />
          <span>{name ?? "Noise"}</span>
        </button>
      </th>
      {children}
    </tr>
  );
}
