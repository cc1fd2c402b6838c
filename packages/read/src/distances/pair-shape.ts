import { isGap } from "../grid/cell.js";
import { hasNumber } from "../grid/row.js";
import { columnOf, hasFractions, typeOfColumn } from "../table/column-type.js";
import type { Table } from "../table/table.js";
import { topOnDiagonal } from "./similarity.js";
import { agree } from "./triangle.js";

/** Whether a column holds words. */
export function isText(table: Table, column: number): boolean {
  return /text|mixed/.test(typeOfColumn(table, column));
}

/** Whether the cells of a column could be the names of items: words, or whole numbers from 0. */
export function canBeItems(table: Table, column: number): boolean {
  const { sample } = table;
  const type = typeOfColumn(table, column);
  if (type !== "numbers" && type !== "numerals") return type === "text" || type === "mixed";
  return !hasFractions(sample, column) && !sample.some((row) => row.number(column) < 0);
}

/** The values of the sampled pairs whose ends are one item. */
export function selfValues({ sample }: Table, from: number, to: number, value: number): number[] {
  return sample.flatMap((row) =>
    row.text(from) === row.text(to) && hasNumber(row, value) ? row.number(value) : [],
  );
}

/** How the sampled cells of two columns would fit together as the ends of pairs. */
export class PairShape {
  /** How many different names each column has, and how many stand in both. */
  readonly sizes: readonly [number, number];
  readonly shared: number;
  /** How many different pairs there are. */
  readonly variety: number;
  /** How many rows have one name twice. */
  readonly loops: number;
  private readonly starts: readonly string[];
  private readonly ends: readonly string[];
  private readonly rowOf: ReadonlyMap<string, number>;

  constructor(
    private readonly table: Table,
    readonly from: number,
    readonly to: number,
  ) {
    const [starts, ends] = [from, to].map((column) => columnOf(table.sample, column));
    const [first, second] = [new Set(starts), new Set(ends)];
    this.starts = starts;
    this.ends = ends;
    this.sizes = [first.size, second.size];
    this.shared = [...first].filter((name) => second.has(name) && !isGap(name)).length;
    this.rowOf = new Map(starts.map((start, row) => [`${start}\n${ends[row]}`, row]));
    this.variety = this.rowOf.size;
    this.loops = starts.filter((start, row) => start === ends[row]).length;
  }

  /** Whether no pair comes twice in one direction. */
  get areDistinct(): boolean {
    return this.variety === this.starts.length;
  }

  /** Whether some item is in several pairs. */
  get repeats(): boolean {
    return Math.min(...this.sizes) < this.starts.length;
  }

  /** Whether half of the names in one column are in the other. */
  get sharesMost(): boolean {
    return 2 * this.shared >= Math.min(...this.sizes);
  }

  /** Measurements that share their values are now and then equal in one row. Items are paired with themselves always, or never. */
  get areLinked(): boolean {
    return (
      this.areDistinct &&
      this.shared > 1 &&
      this.sharesMost &&
      (this.loops === 0 || this.loops >= Math.max(3, this.shared - 1))
    );
  }

  /** Whether each pair goes from its lesser number, as in half of a matrix. */
  get isOrdered(): boolean {
    return (
      this.sizes[0] < this.starts.length &&
      this.starts.every((start, row) => Number(start) < Number(this.ends[row]))
    );
  }

  /** Whether the ends number some items from 0 or 1 with no gap, and each pair is of two and comes once. */
  get isNumbering(): boolean {
    const ids = new Set([...this.starts, ...this.ends].map(Number));
    const isMirrored = this.starts.some((start, row) => this.rowOf.has(`${this.ends[row]}\n${start}`));
    return ids.size > 3 && Math.max(...ids) + +ids.has(0) === ids.size && this.areDistinct && !isMirrored;
  }

  /** Whether each item comes once, after the one that stands for its cluster, which is its own member too. */
  get isMembership(): boolean {
    const [heads, members] = this.sizes;
    return heads > 1 && heads === this.loops && members === this.starts.length && 3 * heads <= 2 * members;
  }

  /** Whether the sample holds only the first item's pairs, as it does when thousands are compared all against all. */
  get isFirstOfMany(): boolean {
    return (
      !this.table.isComplete &&
      Math.min(...this.sizes) <= 2 &&
      Math.max(...this.sizes) > this.starts.length / 3
    );
  }

  /** Whether the ends are text of one pattern, as "run12.fna" and "run345.fna" are. */
  get areSpeltAlike(): boolean {
    const patternOf = (text: string) => text.replace(/\d+/g, "0");
    return this.starts
      .slice(0, 20)
      .every((start, row) => /\p{L}/u.test(start) && patternOf(start) === patternOf(this.ends[row]));
  }

  /** Whether values are those of a matrix: the same in both directions or given for all pairs, about a diagonal of 0 or of a top. */
  isMatrix(value: number | undefined): boolean {
    const { table, starts, ends, loops } = this;
    const valueIn = (row: number) => (value === undefined ? 0 : table.sample[row].number(value));
    const backs = starts.map((start, row) =>
      start === ends[row] ? undefined : this.rowOf.get(`${ends[row]}\n${start}`),
    );
    const mirrored = backs.filter((back) => back !== undefined).length;
    const items = this.sizes[0] + this.sizes[1] - this.shared;
    const pairs = starts.length - loops - mirrored / 2;
    const selves = starts.flatMap((start, row) => (start === ends[row] ? valueIn(row) : []));
    const isSymmetric = backs.every((back, row) => back === undefined || agree(valueIn(row), valueIn(back)));
    if (
      items < 3 ||
      pairs < 3 ||
      !(topOnDiagonal(selves) || (isSymmetric && selves.every((self) => self === 0)))
    )
      return false;
    // Without values, every point of a lattice has its mirror image.
    if (value === undefined) return loops === 0 && pairs === (items * (items - 1)) / 2 && items > 3;
    const isWhole = pairs === (items * (items - 1)) / 2 && (items > 3 || loops === items);
    const isBegun =
      !table.isComplete &&
      loops > 0 &&
      loops >= Math.min(...this.sizes) - 1 &&
      10 * this.sizes[0] <= starts.length;
    const isEachWay =
      this.areLinked &&
      isSymmetric &&
      mirrored >= 4 &&
      new Set(backs.flatMap((back) => (back === undefined ? [] : valueIn(back)))).size > 1 &&
      3 * mirrored >= starts.length;
    return isWhole || isBegun || isEachWay;
  }

  /** Whether numbers are linked as ids are, and either lie far apart or are each in several pairs. */
  get isLikeGraph(): boolean {
    if (!this.areLinked || this.loops > 0) return false;
    const ids = [...new Set([...this.starts, ...this.ends])].map(Number);
    const areScattered =
      Math.max(...ids) - Math.min(...ids) > 20 * ids.length && ids.some((id) => id % 5 !== 0);
    return areScattered || (this.shared >= 10 && this.starts.length >= 3 * Math.min(...this.sizes));
  }

  /**
   * Whether the sample lists the neighbours of the first few items of many, so that the ends share few numbers. A table
   * of subjects and visits, or a lattice, begins likewise, but comes back to the same few numbers.
   */
  get isNeighbourList(): boolean {
    const [starts, ends] = [this.starts, this.ends].map((cells) => cells.map(Number));
    const [items, first, last] = [this.sizes[0], starts[0], starts[starts.length - 1]];
    const isInOrder = starts.every((start, row) => row === 0 || start >= starts[row - 1]);
    const areCounted = items >= 10 && 2 * items <= starts.length && last - first < 2 * items;
    const areSpread = 3 * this.sizes[1] > starts.length && Math.max(...ends) > last;
    return !this.table.isComplete && this.shared > 0 && isInOrder && areCounted && areSpread;
  }
}
