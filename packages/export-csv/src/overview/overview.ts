import {
  type About,
  chooseMetadata,
  type Dendrogram,
  defineExporter,
  distinctNames,
  GUARD_OPTION,
  type Partition,
  partition,
  toCsvField,
} from "@primlink/core";
import { partitionsFor, toHeaderLine } from "../column.js";
import { headersOf, noteVagueDates, toFields } from "./column-fields.js";
import { type ClusterOverview, describeClusters } from "./describe-clusters.js";

const HEADERS = ["cut", "cluster", "size", "height", "gap", "nearest", "typical"];

/** Writes a row per cluster of each cut, and one for its noise: what the tree and the metadata say of it. */
export const overview = defineExporter({
  name: "overview",
  description:
    "A row per cluster as CSV: its size, its neighbour, a typical member, and its metadata in brief",
  extensions: [".overview.csv"],
  options: {
    columns: { type: "list", description: "The columns of the metadata to sum up; all by default" },
    members: {
      type: "boolean",
      default: false,
      description: "Add a column that lists each cluster's members",
    },
    minMembers: {
      type: "number",
      default: 1,
      description: "Leave out the clusters with fewer members than this",
    },
    unknown: {
      type: "boolean",
      default: false,
      description: "Add columns that count the missing values, and the dates that are only a year or a month",
    },
    guard: GUARD_OPTION,
  },
  needs: ({ columns }) => ({ columns, cuts: true }),
  *write(tree, options, cuts, about) {
    const partitions = partitionsFor("overview", tree, cuts);
    const metadata = chooseMetadata(about, options.columns);
    const fixed = options.members ? [...HEADERS, "members"] : HEADERS;
    const headers = metadata.flatMap((column) => headersOf(column, options));
    yield toHeaderLine([...fixed, ...distinctNames(headers, fixed)], options);
    if (!options.unknown) for (const remark of metadata.flatMap(noteVagueDates)) about.tell?.(remark);

    const field = (text = "") => toCsvField(text, options);
    const { maxHeight } = about.whole?.tree ?? tree;
    const height = (value: number) =>
      value === Infinity && maxHeight !== undefined ? `>${maxHeight}` : value;
    const toLine = (facts: readonly unknown[], items: Int32Array) => {
      const members = options.members ? [field(listLabels(tree, items))] : [];
      return `${[...facts, ...members, ...metadata.flatMap((column) => toFields(column, items, options))].join(",")}\n`;
    };

    for (const [index, parted] of partitions.entries()) {
      const { title, clusters, names } = parted;
      for (const [number, cluster] of describe(
        tree,
        parted,
        about.whole && { ...about.whole, index },
      ).entries()) {
        const { members, gap, neighbour, typical } = cluster;
        if (members.length < options.minMembers) continue;
        const own = [field(title), field(names[number]), members.length, height(cluster.height)];
        yield toLine(
          [...own, gap === undefined ? "" : height(gap), field(neighbour), field(tree.labelOf(typical))],
          members,
        );
      }
      const noise = tree.order.filter((item) => clusters[item] < 0);
      if (noise.length > 0) yield toLine([field(title), -1, noise.length, "", "", "", ""], noise);
    }
  },
});

type Described = Omit<ClusterOverview, "gap"> & { readonly gap?: number; readonly neighbour?: string };
type Whole = NonNullable<About["whole"]> & { readonly index: number };

/** A cluster in focus has its neighbour among all the clusters, and not just among those that are left. */
function describe(tree: Dendrogram, { clusters, names }: Partition, whole: Whole | undefined): Described[] {
  const own = describeClusters(tree, clusters);
  if (!whole) return own.map((cluster) => withNeighbour(cluster, names));
  const parted = partition(whole.tree, whole.cuts[whole.index]);
  const all = describeClusters(whole.tree, parted.clusters);
  return own.map(({ members, typical }) => {
    const same = all[parted.clusters[whole.items[members[0]]]];
    return { ...withNeighbour(same, parted.names), members, typical };
  });
}

function withNeighbour(cluster: ClusterOverview, names: readonly string[]): Described {
  return { ...cluster, gap: names.length > 1 ? cluster.gap : undefined, neighbour: names[cluster.nearest] };
}

/** In input order. Spaces part the labels, so one that holds a space is quoted. */
function listLabels(tree: Dendrogram, items: Int32Array): string {
  const labels = Array.from(items.toSorted(), (item) => tree.labelOf(item));
  return labels.map((label) => (/[\s"]|^$/.test(label) ? JSON.stringify(label) : label)).join(" ");
}
