import type { Redis } from "ioredis";

/**
 * A run that is over takes no more forests, and the forests expire with the pages. Removing comes first, since a
 * fold can have the name of a forest that it replaces.
 */
const WRITE_FOREST = `
  local life = redis.call("PTTL", KEYS[1])
  if life <= 0 then return end
  for i = 3, #ARGV do redis.call("HDEL", KEYS[2], ARGV[i]) end
  redis.call("HSET", KEYS[2], ARGV[1], ARGV[2])
  redis.call("PEXPIRE", KEYS[2], life)`;

const WRITE_PAGE = `
  redis.call("HSET", KEYS[1], ARGV[1], ARGV[2])
  redis.call("EXPIRE", KEYS[1], ARGV[3])`;

/** What a run keeps in Redis beside its jobs: a hash of pages of items, and a hash of forests. */
export class Store {
  readonly #redis: Redis;
  readonly #pages: string;
  readonly #forests: string;

  constructor(redis: Redis, run: string) {
    this.#redis = redis;
    this.#pages = `primlink:run:${run}:pages`;
    this.#forests = `primlink:run:${run}:forests`;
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

  listForests(): Promise<string[]> {
    return this.#redis.hkeys(this.#forests);
  }

  readForest(name: string): Promise<Buffer | null> {
    return this.#redis.hgetBuffer(this.#forests, name);
  }

  /** Adds a forest, and in the same step removes those that were folded into it. */
  async writeForest(name: string, forest: Buffer, replaced: readonly string[] = []): Promise<void> {
    await this.#redis.eval(WRITE_FOREST, 2, this.#pages, this.#forests, name, forest, ...replaced);
  }

  async keepFor(seconds: number): Promise<void> {
    await Promise.all([this.#pages, this.#forests].map((key) => this.#redis.expire(key, seconds)));
  }

  async remove(): Promise<void> {
    await this.#redis.unlink(this.#pages, this.#forests);
  }
}
