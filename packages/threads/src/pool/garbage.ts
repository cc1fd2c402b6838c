const MOST_BYTES = 2 ** 29;
/** A memory also reserves address space, and a browser has that for only about a hundred. */
const MOST_MEMORIES = 64;

/**
 * What a worker keeps alive of the tasks that are over. Shared memory is freed only once every thread that saw it
 * has collected its garbage, which a worker that runs kernels never needs to. So it is replaced when this is too much.
 */
export class Garbage {
  private readonly inUse = new Map<number, number>();
  private mostInUse = 0;
  private bytes = 0;
  private memories = 0;

  take(task: number, bytes: number): void {
    this.inUse.set(task, bytes);
    const total = [...this.inUse.values()].reduce((sum, each) => sum + each);
    this.mostInUse = Math.max(this.mostInUse, total);
  }

  drop(task: number): void {
    this.bytes += this.inUse.get(task) ?? 0;
    if (this.inUse.delete(task)) this.memories++;
  }

  forget(): void {
    this.bytes = this.memories = this.mostInUse = 0;
  }

  /** A busy worker may also keep as much as its tasks once needed together, so a crowd of calls ends on one worker. */
  get isTooMuch(): boolean {
    const allowance = MOST_BYTES + (this.inUse.size > 0 ? this.mostInUse : 0);
    return this.bytes >= allowance || this.memories >= MOST_MEMORIES;
  }
}
