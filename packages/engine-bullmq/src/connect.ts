import { once } from "node:events";
import { PrimlinkError } from "@primlink/core";
import { Redis, type RedisOptions } from "ioredis";
import type { Address } from "./address.js";

const SECONDS_TO_ANSWER = 5;

/** Connects to Redis or fails within seconds. Once connected, the client reconnects by itself. */
export async function connect(address: Address, options: RedisOptions, signal?: AbortSignal): Promise<Redis> {
  const redis = new Redis({
    ...address.options,
    retryStrategy: (attempt) => Math.min(100 * attempt, 1000),
    disconnectTimeout: 100,
    ...options,
  });
  // Failed reconnections are reported here. Callers learn of an outage from their commands.
  redis.on("error", () => {});
  const deadline = AbortSignal.timeout(1000 * SECONDS_TO_ANSWER);
  try {
    await once(redis, "ready", { signal: signal ? AbortSignal.any([signal, deadline]) : deadline });
    return redis;
  } catch (error) {
    redis.disconnect();
    signal?.throwIfAborted();
    if (isRefusal(error)) throw refused(address, error);
    throw unreachable(
      address,
      deadline.aborted ? `no answer in ${SECONDS_TO_ANSWER} s` : address.explain(error),
    );
  }
}

/** Whether an error is Redis's own answer, and not a fault of the connection. */
export function isRefusal(error: unknown): boolean {
  return (error as Error | undefined)?.name === "ReplyError";
}

/** The error for a command that Redis turned down. */
export function refused(address: Address, error: unknown): PrimlinkError {
  const reason = address.explain(error);
  const advice = /\bOOM\b/.test(reason)
    ? "Give it enough memory to hold the items."
    : "Check the user, password and database in the address.";
  return new PrimlinkError("REDIS_REFUSED", `Redis at ${address.shown} refused: ${reason}. ${advice}`);
}

/** The error for a Redis that does not answer. */
export function unreachable({ shown, options }: Address, reason: string): PrimlinkError {
  const advice = options.tls
    ? "Check that it is running with TLS; NODE_EXTRA_CA_CERTS can name a private authority's certificate."
    : "Check that it is running, and use rediss:// if it needs TLS.";
  return new PrimlinkError("REDIS_UNREACHABLE", `Cannot reach Redis at ${shown}: ${reason}. ${advice}`);
}
