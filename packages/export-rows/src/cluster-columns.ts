import { type About, type AddedColumn, distinctNames, type InputRows, type Partition } from "@primlink/core";

const NOISE = "-1";

/** A column for each cut, with a cell for each chosen row. Noise is −1, and a row that gave no item has no cluster. */
export async function toClusterColumns(
  input: InputRows,
  chosen: Uint32Array,
  partitions: readonly Partition[],
  { tell }: About,
): Promise<AddedColumn[]> {
  const taken = await input.names();
  const headers = distinctNames(
    partitions.map(({ title }) => title),
    taken,
  );
  return partitions.map(({ title, clusters, names }, cut) => {
    if (taken.includes(title)) {
      const text = `The input has a column ${JSON.stringify(title)} already, so the clusters are in ${JSON.stringify(headers[cut])}.`;
      tell?.({ code: "COLUMN_RENAMED", level: "warning", text, answers: [] });
    }
    const cellsOf = <Name>(known: readonly Name[], noise: Name) => {
      let item = 0;
      return Array.from(chosen, (row) =>
        input.rowOf[item] === row ? (known[clusters[item++]] ?? noise) : null,
      );
    };
    const areCounted = names.every((name) => /^[1-9]\d{0,8}$/.test(name));
    return {
      name: headers[cut],
      cells: areCounted ? cellsOf(names.map(Number), Number(NOISE)) : cellsOf(names, NOISE),
    };
  });
}
