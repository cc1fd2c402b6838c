import { deserialize, serialize } from "node:v8";
import type { Redis } from "ioredis";

const WRITE = `
  redis.call("HSETNX", KEYS[1], ARGV[1], ARGV[2])
  redis.call("EXPIRE", KEYS[1], ARGV[3])
  return redis.call("HGET", KEYS[1], ARGV[1])`;

/**
 * What a run has settled, kept in Redis so that the same command, resumed or run beside it, settles on the same.
 * Without it a run only does more work, so a Redis that is away is no error here.
 */
export class Memo {
  readonly #key: string;

  constructor(
    private readonly redis: Redis,
    run: string,
    private readonly expiry: number,
  ) {
    this.#key = `primlink:run:${run}:memo`;
  }

  /** The value that is noted under a name. If there is none, it is worked out and noted. */
  async recall<Value>(name: string, workOut: () => Promise<Value> | Value): Promise<Value> {
    const known = await this.redis.hgetBuffer(this.#key, name).catch(() => null);
    if (known) return deserialize(known);
    const value = await workOut();
    const written = this.redis.callBuffer("EVAL", WRITE, 1, this.#key, name, serialize(value), this.expiry);
    return written.then((first) => deserialize(first as Buffer)).catch(() => value);
  }

  /** This writes, so that a Redis too full for the workers to take a job refuses the run too, and does not stall it. */
  async renew(): Promise<void> {
    await this.redis.eval(WRITE, 1, this.#key, "isRunning", 1, this.expiry);
  }

  async remove(): Promise<void> {
    await this.redis.unlink(this.#key);
  }
}
