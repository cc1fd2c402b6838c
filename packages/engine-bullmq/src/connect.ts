import { once } from "node:events";
import { PrimlinkError } from "@primlink/core";
import { Redis, type RedisOptions } from "ioredis";
import type { Address } from "./address.js";
import { QUEUE } from "./protocol.js";

const SECONDS_TO_ANSWER = 5;
const RECONNECT_AND_RESEND = 2;

/** Connects to Redis or fails within seconds. Once connected, the client reconnects by itself. */
export async function connect(address: Address, options: RedisOptions, signal?: AbortSignal): Promise<Redis> {
  const redis = new Redis({
    ...address.options,
    retryStrategy: (attempt) => Math.min(100 * attempt, 1000),
    disconnectTimeout: 100,
    // The client's own check needs INFO, which many users may not call. A Redis that is loading counts as away.
    enableReadyCheck: false,
    reconnectOnError: ({ message }) => message.startsWith("LOADING") && RECONNECT_AND_RESEND,
    ...options,
  });
  // Failed reconnections are reported here. Callers learn of an outage from their commands.
  redis.on("error", () => {});
  const deadline = AbortSignal.timeout(1000 * SECONDS_TO_ANSWER);
  try {
    await once(redis, "ready", { signal: signal ? AbortSignal.any([signal, deadline]) : deadline });
    // Redis may keep quiet about a missing password or right until it gets a command.
    await redis.exists(`${QUEUE.prefix}:`).catch((error) => isRefusal(error) && Promise.reject(error));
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
  const advice = adviceOn(reason) ?? "Check the user, password and database in the address.";
  return new PrimlinkError("REDIS_REFUSED", `Redis at ${address.shown} refused: ${reason}. ${advice}`);
}

/** The remedy, if some text is Redis saying that it lacks memory or that the user lacks a right. */
export function adviceOn(reason: string): string | undefined {
  if (/\bOOM command not allowed/.test(reason))
    return "Give it enough memory to hold the items, and 100 bytes more for each.";
  const isRight = /\bNOPERM\b|The user executing the script can't/.test(reason);
  return isRight ? `The user needs the rights ~${QUEUE.prefix}:* +@all -@dangerous.` : undefined;
}

/** The error for a Redis that does not answer. */
export function unreachable({ shown, options }: Address, reason: string): PrimlinkError {
  const advice = options.tls
    ? "Check that it is running with TLS; NODE_EXTRA_CA_CERTS can name a private authority's certificate."
    : "Check that it is running, and use rediss:// if it needs TLS.";
  return new PrimlinkError("REDIS_UNREACHABLE", `Cannot reach Redis at ${shown}: ${reason}. ${advice}`);
}
