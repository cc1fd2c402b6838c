import { partition } from "@primlink/core";
import { fromJson, toJson } from "@primlink/export-json";
import { euclidean } from "@primlink/metric-euclidean";
import { expect } from "vitest";
import { grow } from "../src/index.js";

/** Grows a tree of items given as { label: item }, and passes it through a file as a weekly job would. */
export async function week(items, previous?, options = {}) {
  const growth = await grow(Object.values(items), {
    metric: euclidean(),
    labels: Object.keys(items),
    cuts: [{ height: 1 }],
    previous: previous?.tree ?? previous,
    ...options,
  });
  return { ...growth, tree: fromJson(toJson(growth.tree)) };
}

/** A run for each set of items, each following the last. */
export async function weeks(sets, options = {}) {
  const growths = [];
  for (const items of sets) growths.push(await week(items, growths.at(-1), options));
  return growths;
}

export const codesIn = ({ remarks }) => remarks.map(({ code }) => code);
export const newIn = ({ tree }) => tree.names.height_1.newItems.map((item) => tree.labelOf(item));

/** The name of each item's cluster, by label. */
export function namesIn({ tree }, cut = { height: 1 }) {
  const { names, clusters } = partition(tree, cut);
  return Object.fromEntries(
    Array.from(clusters, (cluster, item) => [tree.labelOf(item), names[cluster] ?? null]),
  );
}

/** The changes as short sentences, such as "1 merged 5 +1 from 1,2 through e". */
export function changesIn({ tree }, cut = { height: 1 }) {
  return partition(tree, cut).changes.map(({ cluster, change, size, added, from, bridges }) => {
    const through = bridges?.length ? ` through ${bridges.map((item) => tree.labelOf(item))}` : "";
    return `${cluster} ${change} ${size} +${added}${from.length ? ` from ${from}` : ""}${through}`;
  });
}

export const refusal = (code, message) => ({ code, message: expect.stringMatching(message) });
