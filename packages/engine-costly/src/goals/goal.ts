/** What a search is for. It takes the pairs that are measured, and sets the bars on the board. */
export interface Goal {
  /** How many neighbours of each item it needs. */
  readonly wanted: number;
  /** Takes a pair's distance. A pair may be offered twice. */
  offer(i: number, j: number, distance: number): void;
  /** Lowers the bars by what was offered in a round of so many pairs. It may put that off, since stale bars are safe. */
  update(pairs: number): Promise<void> | void;
  joinHeight(i: number, j: number): number;
}
