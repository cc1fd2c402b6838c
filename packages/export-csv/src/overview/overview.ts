import { chooseMetadata, defineExporter, distinctNames, type MetadataColumn } from "@primlink/core";
import { partitionsFor, toHeaderLine } from "../column.js";
import { GUARD, type Guard, toCsvField } from "../field.js";
import { describeClusters } from "./describe-clusters.js";
import { describeColumn } from "./describe-column.js";

const HEADERS = ["cut", "cluster", "size", "height", "gap", "nearest", "typical"];
const ENDINGS = { text: [""], number: ["_min", "_median", "_max"], date: ["_first", "_last"] };

/** Writes a row per cluster of each cut, and one for its noise: what the tree and the metadata say of it. */
export const overview = defineExporter({
  name: "overview",
  description:
    "A row per cluster as CSV: its size, its neighbour, a typical member, and its metadata in brief",
  extensions: [".overview.csv"],
  options: {
    columns: { type: "list", description: "The columns of the metadata to sum up; all by default" },
    guard: GUARD,
  },
  needs: ({ columns }) => ({ columns, cuts: true }),
  *write(tree, options, cuts, about) {
    const partitions = partitionsFor("overview", tree, cuts);
    const metadata = chooseMetadata(about, options.columns);
    const headers = metadata.flatMap(({ name, type }) => ENDINGS[type].map((ending) => name + ending));
    yield toHeaderLine([...HEADERS, ...distinctNames(headers, HEADERS)], options);

    const field = (text = "") => toCsvField(text, options);
    const height = (value: number) =>
      value === Infinity && tree.maxHeight !== undefined ? `>${tree.maxHeight}` : value;
    const toLine = (facts: readonly unknown[], items: Int32Array) =>
      `${[...facts, ...metadata.flatMap((column) => toFields(column, items, options))].join(",")}\n`;

    for (const { title, clusters, names } of partitions) {
      for (const [number, cluster] of describeClusters(tree, clusters).entries()) {
        const { members, gap, nearest, typical } = cluster;
        const own = [field(title), field(names[number]), members.length, height(cluster.height)];
        const neighbour = [names.length > 1 ? height(gap) : "", field(names[nearest])];
        yield toLine([...own, ...neighbour, field(tree.labelOf(typical))], members);
      }
      const noise = tree.order.filter((item) => clusters[item] < 0);
      if (noise.length > 0) yield toLine([field(title), -1, noise.length, "", "", "", ""], noise);
    }
  },
});

function toFields(column: MetadataColumn, items: Int32Array, guard: Guard): (string | number)[] {
  const found = describeColumn(column, items);
  if (!found) return ENDINGS[column.type].map(() => "");
  if (found.type === "number") return [found.min, found.median, found.max];
  if (found.type === "date") return [found.first, found.last];
  const shares = found.commonest.map(({ text, count }) => `${text} (${toPercent(count, items.length)})`);
  const others = found.distinct - shares.length;
  return [toCsvField([...shares, ...(others > 0 ? [`${others} more`] : [])].join("; "), guard)];
}

/** Rounding never makes a few into none, or most into all. */
function toPercent(count: number, total: number): string {
  const percent = Math.round((100 * count) / total);
  if (percent === 0) return "<1%";
  return percent === 100 && count < total ? ">99%" : `${percent}%`;
}
