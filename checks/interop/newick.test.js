import { toNewick } from "primlink";
import { describe, expect, test } from "vitest";
import { ask } from "./peers.js";
import { apart, labelled, mismatch, samples } from "./samples.js";

const BARE = ["007", "1e3", "<b>&", "sample_12", "A/Perth/16|2009", "Müller"];
const QUOTED = ["E. coli (K-12)", "a:b", "x,y", "=1+1", "a;b", "[1]", "{a}", 'a"b', "a\\b"];

const inOrder = (tree) => Array.from(tree.order, (item) => tree.labelOf(item));
const readers = {
  DendroPy: (text) => ask("read_newick.py", { text, options: { preserve_underscores: true } }),
  ape: (text) => ask("read_newick.R", { text }),
};

describe.each(Object.keys(readers))("%s", (name) => {
  const read = readers[name];

  test.each(["iris", "olive", "lattice"])("reads the labels and depths of %s", (sample) => {
    const { tree } = samples[sample];
    const { labels, depths } = read(toNewick(tree));
    expect(labels).toEqual(inOrder(tree));
    expect(mismatch(depths.map(Number), Array(tree.size).fill(tree.root.height))).toBeLessThan(1e-14);
  });

  test("finds two leaves their merge height apart in a halved tree", () => {
    const { tree } = samples.olive;
    const heights = Array.from(tree.order, (item) => tree.joinHeight(tree.order[0], item));
    expect(mismatch(read(toNewick(tree, { halve: true })).paths.map(Number), heights)).toBeLessThan(1e-14);
  });

  test("reads one leaf", async () => {
    expect(read(toNewick(await labelled(["only"]))).labels).toEqual(["only"]);
  });

  test("reads merges at Infinity, or at the height that stands in for it", () => {
    expect(read(toNewick(apart)).lengths.map(Number)).toEqual([Infinity, 2, 2, Infinity, 2, 2]);
    expect(read(toNewick(apart, { infinity: 9 })).depths.map(Number)).toEqual([9, 9, 9, 9]);
  });
});

test("DendroPy, with its default settings, reads every label of a strict tree unchanged", async () => {
  const tree = await labelled([...BARE, ...QUOTED, "O'Hara", "'", " a ", "a\tb"]);
  expect(ask("read_newick.py", { text: toNewick(tree, { strict: true }) }).labels).toEqual(inOrder(tree));
});

test("ape reads bare labels unchanged, and keeps the quotes around the others", async () => {
  const tree = await labelled([...BARE, ...QUOTED]);
  const kept = inOrder(tree).map((label) => (QUOTED.includes(label) ? `'${label}'` : label));
  expect(readers.ape(toNewick(tree)).labels).toEqual(kept);
});

test("Biopython and DendroPy read each line break in a label as a space", async () => {
  const breaks = ["\n", "\r", "\r\n", "\v", "\f", "\x1c", "\x85", "\u2028", "\u2029"];
  const tree = await labelled(breaks.map((lineBreak, item) => `${item};${lineBreak}b`));
  const wanted = Array.from(tree.order, (item) => `${item}; b`);
  expect(ask("read_newick_bio.py", toNewick(tree))).toEqual(wanted);
  expect(readers.DendroPy(toNewick(tree)).labels).toEqual(wanted);
});
