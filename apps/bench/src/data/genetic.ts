import { range, shuffler } from "d3-array";
import type { Generate } from "./cells.js";

/** Like allele profiles: each descends from an earlier one by about 4 new alleles, and 2% by a tenth or more. */
export const profiles: Generate = ({ rows, columns }, draw) => {
  const cells = new Int32Array(rows * columns).fill(1);
  const alleleCounts = new Int32Array(columns).fill(1);
  const loci = range(columns);
  const starts = shuffler(draw.uniform)(range(rows)).map((row) => row * columns);
  for (let born = 1; born < rows; born++) {
    const parent = starts[draw.below(born)];
    cells.copyWithin(starts[born], parent, parent + columns);
    const mutations = draw.uniform() < 0.02 ? columns * (0.1 + 0.9 * draw.uniform()) : draw.poisson(4);
    // The first steps of a shuffle give distinct loci.
    for (let at = 0; at < Math.min(mutations, columns); at++) {
      const other = at + draw.below(columns - at);
      [loci[at], loci[other]] = [loci[other], loci[at]];
      cells[starts[born] + loci[at]] = ++alleleCounts[loci[at]];
    }
  }
  return cells;
};

/** Allele profiles in which a share of the calls are 0, for missing. */
export function profilesMissing(share: number): Generate {
  return (shape, draw) => profiles(shape, draw).map((allele) => (draw.uniform() < share ? 0 : allele));
}

/** Aligned genomes as letters: each is an earlier one with 20 changes, and has ten runs of N over 2% of it. */
export const genomes: Generate = ({ rows, columns }, { below }) => {
  const base = () => "ACGT".charCodeAt(below(4));
  const cells = new Uint8Array(rows * columns);
  for (let site = 0; site < columns; site++) cells[site] = base();
  for (let row = 1; row < rows; row++) {
    const parent = below(row) * columns;
    cells.copyWithin(row * columns, parent, parent + columns);
    for (let change = 0; change < 20; change++) cells[row * columns + below(columns)] = base();
  }
  const length = Math.floor(columns / 500);
  for (let run = 0; run < 10 * rows; run++) {
    const start = Math.floor(run / 10) * columns + below(columns - length);
    cells.fill("N".charCodeAt(0), start, start + length);
  }
  return cells;
};
