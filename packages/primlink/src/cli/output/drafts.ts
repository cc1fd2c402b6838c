// What a run keeps beside its outputs while it writes: drafts, and a lock on a tree that grows. Each names its
// owner, so that the next run can clear what a killed one left.
import { fchmodSync, lstatSync, openSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { hostname } from "node:os";
import { basename, dirname, join } from "node:path";
import { fileError } from "../terminal/report.js";

/** An ordinary file, with its links followed. `mode` is that of the file it replaces. */
export interface File {
  readonly kind: "file";
  readonly name: string;
  readonly path: string;
  readonly mode: number | undefined;
}

/** A process, the time, and unless it is this one's, the host. */
const OWNER = /^(\d+)-(\d+)(?:-\d+)?(?:@(\w*))?$/;
/** Whether another machine's process lives cannot be seen, and a number may have passed to a new process. */
const LONGEST_IDLE = 24 * 60 * 60 * 1000;

const host = () => hostname().replace(/\W/g, "").slice(0, 40);
let drafts = 0;

/** Opens a new draft beside a file. */
export function openDraft(file: File, onOpen: (path: string) => void): number {
  const draft = join(dirname(file.path), `.primlink-${process.pid}-${Date.now()}-${drafts++}@${host()}.tmp`);
  const descriptor = openSync(draft, "wx", file.mode);
  onOpen(draft);
  // `open` applies the umask, but a file that is replaced should keep the permissions it had.
  if (file.mode !== undefined) fchmodSync(descriptor, file.mode);
  return descriptor;
}

/** Takes the lock on a file, and returns how to let it go; or undefined if another run has it. */
export function lock(file: File): (() => void) | undefined {
  const path = join(dirname(file.path), `.primlink-${basename(file.path).slice(-60)}.lock`);
  const unlock = () => {
    process.off("exit", unlock);
    rmSync(path, { force: true });
  };
  try {
    writeFileSync(path, `${process.pid}-${Date.now()}@${host()}`, { flag: "wx" });
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "EEXIST") return undefined;
    throw fileError("write", file.name, error);
  }
  process.on("exit", unlock);
  return unlock;
}

/** Removes the drafts and locks that dead processes left in a folder. One that cannot be removed is no harm. */
export function clearLeftovers(folder: string): void {
  for (const name of attempt(() => readdirSync(folder)) ?? []) {
    const [, middle, ending] = /^\.primlink-(.+)\.(tmp|lock)$/s.exec(name) ?? [];
    const path = join(folder, name);
    if (!middle) continue;
    attempt(() => {
      const owner = ending === "lock" ? readFileSync(path, "utf8") : middle;
      if (isDead(owner, Date.now() - Number(lstatSync(path, { bigint: true }).mtimeMs))) rmSync(path);
    });
  }
}

function isDead(owner: string, idle: number): boolean {
  const [, pid, time, itsHost = host()] = OWNER.exec(owner) ?? [];
  // A lock is empty for an instant, or for good if its run was killed in that instant.
  if (!pid) return owner === "" && idle > 10_000;
  if (itsHost !== host() || idle > LONGEST_IDLE) return idle > LONGEST_IDLE;
  // In a container every run may have the same number.
  if (+pid === process.pid) return +time < performance.timeOrigin;
  try {
    process.kill(+pid, 0);
    return false;
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === "ESRCH";
  }
}

function attempt<Done>(action: () => Done): Done | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}
