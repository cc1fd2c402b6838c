import type { BitRows } from "@primlink/compact-rows";
import { countBits, type Dissimilarity } from "@primlink/core";

export function bindBits({ words, bits }: BitRows, share: boolean): Dissimilarity {
  const { data, rows, columns } = words;
  return {
    size: rows,
    distance(i, j) {
      let differences = 0;
      for (let c = 0; c < columns; c++)
        differences += countBits(data[i * columns + c] ^ data[j * columns + c]);
      return share ? differences / bits : differences;
    },
    geometry: { kind: "bits", words, heightAt: share ? (count) => count / bits : Number },
  };
}
