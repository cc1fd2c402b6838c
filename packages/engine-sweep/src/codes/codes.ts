import type { BitsGeometry, CodesGeometry, SetsGeometry } from "@primlink/core";
import { NO_FORMAT } from "../format.js";
import { everyItem, type Rows, storeItems } from "../rows.js";

type Codes = CodesGeometry["codes"]["data"];

/** The cells that estimates look at, and those read between two pauses. */
const SAMPLED_CELLS = 2 ** 12;
const CELLS_PER_PAUSE = 2 ** 22;
const VOTERS = 15;
/** A table of longer rows of bits leaves the cache too often to pay. */
const MOST_TABULATED_SLICES = 32;

/** Codes, bits or sets, whose mismatches the kernel counts exactly. */
export function codeRows(geometry: CodesGeometry | BitsGeometry | SetsGeometry): Rows {
  const isCodes = geometry.kind === "codes";
  const { data, rows: size, columns } = isCodes ? geometry.codes : geometry.words;
  const codeBits = isCodes ? 8 * data.BYTES_PER_ELEMENT : 1;
  const hasMask = Number(isCodes && geometry.zeroIsMissing);
  /** How many times 32 codes a row has. */
  const slices = isCodes ? Math.ceil(columns / 32) : columns;
  const stagedWords = slices * codeBits;
  const sample = isCodes ? sampleCells(data) : { bits: 1, zeros: 0 };
  const likelyWords = slices * (countPlanes(sample.bits) + hasMask);
  return {
    secondsPerPair: (0.6 + 0.05 * likelyWords + 0.25 * slices) * 1e-9,
    secondsPerItem: 7e-6 + stagedWords * 10e-9,
    async findFormat(pause) {
      let allBits = 0;
      for (let start = 0; isCodes && start < data.length; start += CELLS_PER_PAUSE) {
        allBits |= joinBits(data.subarray(start, start + CELLS_PER_PAUSE));
        await pause();
      }
      const planes = countPlanes(allBits);
      const sketchWords = isCodes
        ? countSketchSlices(slices, planes, hasMask * sample.zeros) * (1 + hasMask)
        : 0;
      const rowWords = sketchWords + slices * (planes + hasMask);
      const isSets = Number(geometry.kind === "sets");
      const hasBitTable = Number(planes === 1 && !hasMask && slices <= MOST_TABULATED_SLICES);
      return {
        ...NO_FORMAT,
        hasBitTable,
        rowWords,
        stagedWords,
        columns,
        places: 32 * slices,
        codeBits,
        planes,
        hasMask,
        isSets,
        sketchWords,
      };
    },
    async store(run) {
      const { staged, rows, reference } = run.arrays;
      const { rowWords, sketchWords } = run.constants;
      const Codes = [Uint8Array, Uint16Array, Uint32Array][data.BYTES_PER_ELEMENT >> 1];
      const perWord = 4 / data.BYTES_PER_ELEMENT;
      const codes = new Codes(staged.buffer, staged.byteOffset, staged.length * perWord);
      const width = stagedWords * perWord;
      if (isCodes && sketchWords > 0) {
        voteOnCodes(geometry.codes, new Codes(reference.buffer, reference.byteOffset, columns));
        run.kernels.sliceReference();
      }
      await storeItems(run, everyItem(size), (item, row) => {
        codes.set(data.subarray(item * columns, (item + 1) * columns), row * width);
        if (columns < width) codes.fill(0, row * width + columns, (row + 1) * width);
      });
      return {
        areIdentical(a, b) {
          let word = 0;
          while (word < rowWords && rows[a * rowWords + word] === rows[b * rowWords + word]) word++;
          return word === rowWords;
        },
      };
    },
  };
}

/**
 * A sketch has 128 bits, or more if its blocks would otherwise be long enough to hold a missing code one time in
 * eight. It is left out unless it is far shorter than the row.
 */
function countSketchSlices(slices: number, planes: number, missing: number): number {
  const wanted = 4 * Math.max(Math.round(2 * slices * missing), 1);
  return planes > 1 && 2 * wanted <= slices && 12 * wanted <= slices * planes ? wanted : 0;
}

/** Writes, for each column, the code that most of a few rows have, if there is one (Boyer and Moore's vote). */
function voteOnCodes({ data, rows, columns }: CodesGeometry["codes"], winners: Codes): void {
  const voters = Math.min(rows, VOTERS);
  const leads = new Uint8Array(columns);
  for (let voter = 0; voter < voters; voter++) {
    const first = Math.floor(((voter + 0.5) * rows) / voters) * columns;
    for (let column = 0; column < columns; column++) {
      if (leads[column] === 0) winners[column] = data[first + column];
      leads[column] += winners[column] === data[first + column] ? 1 : -1;
    }
  }
}

/** The bits that some cells have, and the share of them that are 0. The golden ratio spreads them over the table. */
function sampleCells(data: Codes): { bits: number; zeros: number } {
  const count = Math.min(data.length, SAMPLED_CELLS);
  let bits = 0;
  let zeros = 0;
  for (let at = 0; at < count; at++) {
    const code = data[Math.floor(((Math.imul(at, 0x9e3779b9) >>> 0) / 2 ** 32) * data.length)];
    bits |= code;
    if (code === 0) zeros++;
  }
  return { bits, zeros: zeros && zeros / count };
}

/** Every bit that some code has. It reads whole words where it can. */
function joinBits(codes: Codes): number {
  const bits = 8 * codes.BYTES_PER_ELEMENT;
  const words = codes.byteOffset % 4 === 0 ? codes.byteLength >> 2 : 0;
  const whole = new Int32Array(codes.buffer, words && codes.byteOffset, words);
  let all = 0;
  for (let at = 0; at < words; at++) all |= whole[at];
  for (let half = 16; half >= bits; half /= 2) all = (all | (all >>> half)) & (2 ** half - 1);
  for (let at = (words * 32) / bits; at < codes.length; at++) all |= codes[at];
  return all;
}

function countPlanes(allBits: number): number {
  return 32 - Math.clz32(allBits | 1);
}
