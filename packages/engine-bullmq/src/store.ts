import type { Redis } from "ioredis";

/**
 * A stage that is over takes no more results, and the results expire with the pages. Removing comes first, since a
 * fold can have the name of a result that it replaces.
 */
const WRITE_RESULT = `
  local life = redis.call("PTTL", KEYS[1])
  if life <= 0 then return end
  for i = 3, #ARGV do redis.call("HDEL", KEYS[2], ARGV[i]) end
  redis.call("HSET", KEYS[2], ARGV[1], ARGV[2])
  redis.call("PEXPIRE", KEYS[2], life)`;

const WRITE_PAGE = `
  redis.call("HSET", KEYS[1], ARGV[1], ARGV[2])
  redis.call("EXPIRE", KEYS[1], ARGV[3])`;

/** What a stage keeps in Redis beside its jobs: a hash of pages of items, and a hash of results. */
export class Store {
  readonly #redis: Redis;
  readonly #pages: string;
  readonly #results: string;

  constructor(redis: Redis, run: string) {
    this.#redis = redis;
    this.#pages = `primlink:run:${run}:pages`;
    this.#results = `primlink:run:${run}:forests`;
  }

  countPages(): Promise<number> {
    return this.#redis.hlen(this.#pages);
  }

  async listPages(): Promise<Set<number>> {
    return new Set((await this.#redis.hkeys(this.#pages)).map(Number));
  }

  readPage(start: number): Promise<Buffer | null> {
    return this.#redis.hgetBuffer(this.#pages, String(start));
  }

  async writePage(start: number, page: Buffer, expiry: number): Promise<void> {
    await this.#redis.eval(WRITE_PAGE, 1, this.#pages, start, page, expiry);
  }

  listResults(): Promise<string[]> {
    return this.#redis.hkeys(this.#results);
  }

  readResult(name: string): Promise<Buffer | null> {
    return this.#redis.hgetBuffer(this.#results, name);
  }

  /** Adds a result, and in the same step removes those that were folded into it. */
  async writeResult(name: string, result: Buffer, replaced: readonly string[] = []): Promise<void> {
    await this.#redis.eval(WRITE_RESULT, 2, this.#pages, this.#results, name, result, ...replaced);
  }

  async keepFor(seconds: number): Promise<void> {
    await Promise.all([this.#pages, this.#results].map((key) => this.#redis.expire(key, seconds)));
  }

  async remove(): Promise<void> {
    await this.#redis.unlink(this.#pages, this.#results);
  }
}
