import { packBytes, packHex } from "@primlink/compact-rows";
import {
  type CodesGeometry,
  type Dissimilarity,
  defineMetric,
  type Items,
  PrimlinkError,
  type Variant,
} from "@primlink/core";
import { bindBits } from "./bits.js";
import { encode } from "./encode.js";
import { checkNotHashes, reviewHashes } from "./hashes.js";
import type { Sequence } from "./sequences.js";
import { areVariants, atAllSites, atVaryingSites } from "./variants.js";

/** The number of positions at which two rows of numbers or tokens, two strings or two bit sets differ. */
export const hamming = defineMetric({
  name: "hamming",
  description: "The number of positions at which two rows differ",
  takes: "tokens",
  compact: true,
  module: import.meta.url,
  options: {
    missing: { type: "list", description: "Values that differ from nothing, skipped pair by pair" },
    share: { type: "boolean", default: false, description: "Divide by the number of positions compared" },
    packed: {
      type: "boolean",
      default: false,
      description: "Rows are bytes or words whose bits are compared",
    },
    hex: { type: "boolean", description: "Items are hashes in hex digits, whose bits are compared" },
  },
  create({ missing = [], share, packed, hex }) {
    // A reader lists null for empty cells, and a hash that is empty is refused anyway.
    if ((packed && missing.length > 0) || (hex && missing.some((value) => value !== null))) {
      const message = `Packed bits cannot be missing: give hamming ${hex ? "hex" : "packed"} or missing, not both.`;
      throw new PrimlinkError("BAD_OPTION", message);
    }
    return {
      bind(given: Items<Sequence | Variant>, describe) {
        let items = given as Items<Sequence>;
        // A share needs the sites at which all agree as well.
        if (areVariants(given)) {
          items = share
            ? atAllSites(given, describe)
            : atVaryingSites(given, (code) => missing.includes(code), describe);
        }
        if (hex || packed) return bindBits((hex ? packHex : packBytes)(items, describe), share);
        if (hex === undefined) checkNotHashes(items, describe);
        const bound = bindCodes(encode(items, missing, describe), share);
        return hex === undefined ? { ...bound, ...reviewHashes(items, describe) } : bound;
      },
    };
  },
});

function bindCodes(coded: CodesGeometry, share: boolean): Dissimilarity {
  const { data, rows, columns } = coded.codes;
  const geometry = { ...coded, heightAt: share ? (count: number) => count / columns : Number };
  if (!geometry.zeroIsMissing) {
    const distance = (i: number, j: number) => {
      let differences = 0;
      for (let a = i * columns, b = j * columns, end = a + columns; a < end; a++, b++) {
        differences += +(data[a] !== data[b]);
      }
      return share ? differences / columns : differences;
    };
    return { size: rows, distance, geometry };
  }
  const distance = (i: number, j: number) => {
    let differences = 0;
    let compared = 0;
    for (let a = i * columns, b = j * columns, end = a + columns; a < end; a++, b++) {
      const isCompared = +(data[a] !== 0) & +(data[b] !== 0);
      compared += isCompared;
      differences += isCompared & +(data[a] !== data[b]);
    }
    return share && compared > 0 ? differences / compared : differences;
  };
  // A share whose divisor changes from pair to pair does not rise with the count, so it has no geometry.
  return share ? { size: rows, distance } : { size: rows, distance, geometry };
}
