import { hostname } from "node:os";
import { type DescribeItem, isPrimlinkError, PrimlinkError } from "@primlink/core";
import { adviceOn } from "./connect.js";

interface Failure {
  readonly code: string;
  readonly message: string;
  readonly items: readonly number[];
  readonly host: string;
}

/** How a worker names an item. Labels stay with the coordinator, which puts them in. */
export const markItem: DescribeItem = (item) => `{row ${item}}`;

/** An error as text, which is all that BullMQ keeps of one. `toRun` turns a job's item numbers into the run's. */
export function writeFailure(error: unknown, toRun: (item: number) => number): string {
  const { code, message, items } = isPrimlinkError(error)
    ? error
    : { code: "JOB_FAILED", message: `A job failed: ${messageOf(error)}`, items: [] };
  return JSON.stringify({ code, message, items: items.map(toRun), host: hostname() } satisfies Failure);
}

/** The error for a failed job: the worker's own, or else BullMQ's reason for giving up. */
export function readFailure(reason: string, describe: DescribeItem): PrimlinkError {
  if (!reason.startsWith('{"code":')) {
    const advice = adviceOn(reason);
    if (advice) return new PrimlinkError("REDIS_REFUSED", `Redis refused a worker: ${reason}. ${advice}`);
    const message = `A job failed each time that it was tried: ${reason}. See the workers' logs; if they run out of memory, lower blockSize.`;
    return new PrimlinkError("JOB_FAILED", message);
  }
  const { code, message, items, host }: Failure = JSON.parse(reason);
  const named = message.replace(/\{row (\d+)\}/g, (_, item) => describe(Number(item)));
  return new PrimlinkError(code, `${named} (Reported by a worker on ${host}.)`, { items });
}

/** The text of whatever was thrown. */
export function messageOf(error: unknown): string {
  return String((error as Error | undefined)?.message ?? error);
}
