import { Garbage } from "./garbage.js";
import { canEndWorkers, hasFlags, reasonOf } from "./host.js";
import type { Task } from "./task.js";
import { startThread, type Thread } from "./thread.js";
import { DOOMED, FREE, type Report } from "./worker-source.js";

/** A worker with no task waits this long for another, which then need not start one. */
const MILLISECONDS_IDLE = 1000;
/** One that was started ahead of a run waits longer, since a large file is being read. */
const MILLISECONDS_PREPARED = 4000;
/** A worker that has not let a script go after this long is stuck in it. */
const MILLISECONDS_TO_LET_GO = 1000;

interface Occupant {
  readonly thread: Thread;
  readonly isBare: boolean;
  readonly latch: Int32Array;
  /** The timers of scripts that it has been told to let go. */
  readonly releases: Map<number, Timer>;
  readonly garbage: Garbage;
  isLeaving: boolean;
}

type Timer = ReturnType<typeof setTimeout>;

/** A place for one worker, and the tasks that take turns on it. The tasks stay when the worker is replaced. */
export class Seat {
  private readonly tasks = new Map<number, { readonly task: Task; readonly member: number }>();
  private occupant: Occupant | undefined;
  private idleTimer: Timer | undefined;

  /** How unattractive the seat is to a new task. A worker that is idle beats one that must be started. */
  get load(): number {
    return this.tasks.size + (this.occupant ? 0 : 0.5);
  }

  join(id: number, task: Task, member: number): void {
    clearTimeout(this.idleTimer);
    this.tasks.set(id, { task, member });
    this.occupant?.thread.holdProcess(true);
    if (!this.occupant) this.fill();
    else if (task.script && this.occupant.isBare) this.retire();
    else this.brief(id);
  }

  post(id: number, message: unknown): void {
    if (this.tasks.has(id) && !this.occupant?.isLeaving) this.occupant?.thread.post({ task: id, message });
  }

  leave(id: number): void {
    const { occupant } = this;
    const task = this.tasks.get(id)?.task;
    if (!this.tasks.delete(id) || !occupant) return;
    occupant.thread.post({ task: id, isOver: true });
    if (task?.script && canEndWorkers()) this.watchRelease(occupant, id);
    occupant.garbage.drop(id);
    if (occupant.garbage.isTooMuch && !this.hasScripts) this.retire();
    if (this.tasks.size === 0) this.rest();
  }

  /** Starts a worker for a task that is yet to come. */
  prepare(): void {
    if (this.occupant) return;
    this.fill();
    this.rest(MILLISECONDS_PREPARED);
  }

  private rest(milliseconds = MILLISECONDS_IDLE): void {
    this.occupant?.thread.holdProcess(false);
    this.idleTimer = inBackground(() => this.retire(), milliseconds);
  }

  private get hasScripts(): boolean {
    return [...this.tasks.values()].some(({ task }) => task.script);
  }

  private fill(): void {
    const isBare = !this.hasScripts && hasFlags() && canEndWorkers();
    try {
      const latch = new Int32Array(new SharedArrayBuffer(4));
      const thread = startThread(isBare, {
        onReport: (report) => this.receive(report),
        onExit: (reason) => this.vacate(reason),
      });
      thread.post({ latch });
      this.occupant = {
        thread,
        isBare,
        latch,
        releases: new Map(),
        garbage: new Garbage(),
        isLeaving: false,
      };
    } catch (error) {
      for (const id of [...this.tasks.keys()]) this.lose(id, reasonOf(error));
    }
    for (const id of [...this.tasks.keys()]) this.brief(id);
  }

  private brief(id: number): void {
    const entry = this.tasks.get(id);
    const { occupant } = this;
    if (!entry || !occupant || occupant.isLeaving) return;
    const { task, member } = entry;
    occupant.garbage.take(id, task.bytes ?? 0);
    try {
      occupant.thread.post({ task: id, script: task.script, brief: task.brief(member) });
    } catch (error) {
      this.lose(id, reasonOf(error));
    }
  }

  private receive({ task: id, message, failure, isOver }: Report): void {
    const entry = this.tasks.get(id);
    if (isOver) {
      clearTimeout(this.occupant?.releases.get(id));
      this.occupant?.releases.delete(id);
    } else if (failure !== undefined) this.lose(id, reasonOf(failure));
    else entry?.task.onMessage(message, entry.member);
  }

  private lose(id: number, reason: string): void {
    const entry = this.tasks.get(id);
    this.leave(id);
    entry?.task.onLoss(reason, entry.member);
  }

  /** Asks the worker to end itself, which it does between two calls. One that must stay frees its memory. */
  private retire(): void {
    const { occupant } = this;
    if (!occupant || occupant.isLeaving) return;
    occupant.isLeaving = canEndWorkers();
    occupant.garbage.forget();
    occupant.thread.post(canEndWorkers() ? { isRetired: true } : { hasGarbage: true });
  }

  /** A metric may never return, and would then hold the seat for good. */
  private watchRelease(occupant: Occupant, id: number): void {
    const evict = () => {
      if (Atomics.compareExchange(occupant.latch, 0, FREE, DOOMED) !== FREE) return;
      occupant.isLeaving = true;
      occupant.thread.kill();
    };
    occupant.releases.set(id, inBackground(evict, MILLISECONDS_TO_LET_GO));
  }

  /** The tasks of a worker that died unasked get no other, since one of them may have killed it. */
  private vacate(reason: string): void {
    const { isLeaving, releases } = this.occupant as Occupant;
    this.occupant = undefined;
    for (const timer of [this.idleTimer, ...releases.values()]) clearTimeout(timer);
    if (!isLeaving) for (const id of [...this.tasks.keys()]) this.lose(id, reason);
    if (this.tasks.size > 0) this.fill();
  }
}

/** A timer that does not keep the process alive. */
function inBackground(action: () => void, milliseconds: number): Timer {
  const timer = setTimeout(action, milliseconds);
  // Node's timers are objects, and Deno's are numbers.
  (timer as { unref?(): void }).unref?.();
  (globalThis as { Deno?: { unrefTimer(timer: Timer): void } }).Deno?.unrefTimer(timer);
  return timer;
}
