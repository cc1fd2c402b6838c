import { type DescribeItem, type Matrix, PrimlinkError } from "@primlink/core";

/** A set by its members: a `Set`, an array of strings, or a text that lists them. A missing one is empty. */
export type Members = ReadonlySet<string | number> | readonly string[] | string | null | undefined;

/** Each set as the rising numbers of its members, of which there are `count` in all. */
export interface NumberedSets {
  readonly sets: readonly Uint32Array[];
  readonly count: number;
}

export function listMembers(
  items: readonly unknown[],
  separator: string | undefined,
  describe: DescribeItem,
): NumberedSets {
  const numbers = new Map<unknown, number>();
  const sets = Array.from(items, (given, item) => {
    const members = typeof given === "string" ? split(given, separator) : (given ?? []);
    if (!(Symbol.iterator in Object(members))) throw notASet(item, describe);
    return Uint32Array.from(new Set(members as Iterable<unknown>), (member) => {
      if (Object(member) === member) throw notASet(item, describe);
      if (!numbers.has(member)) numbers.set(member, numbers.size);
      return numbers.get(member) as number;
    }).sort();
  });
  return { sets, count: numbers.size };
}

function split(text: string, separator: string | undefined): string[] {
  return text.split(separator ?? /[,;|\s]/).flatMap((member) => member.trim() || []);
}

function notASet(item: number, describe: DescribeItem): PrimlinkError {
  const message = `Expected a Set or an array of strings, or a row of 0 and 1, in ${describe(item)}.`;
  return new PrimlinkError("BAD_ITEMS", message, { items: [item] });
}

/** A kernel compares about this many words in the time that JavaScript takes to step past one member. */
const WORDS_PER_MEMBER = 16;
/** And this many in the time that an index takes over one member that two sets share. */
const WORDS_PER_SHARED_MEMBER = 32;

/** The sets as rows of bits, unless those would be so empty that lists are faster. */
export function packMembers({ sets, count }: NumberedSets): Matrix<Uint32Array> | undefined {
  const columns = Math.max(Math.ceil(count / 32), 1);
  const holders = new Float64Array(count);
  for (const set of sets) for (const member of set) holders[member]++;
  const members = holders.reduce((sum, held) => sum + held, sets.length);
  const shared = holders.reduce((sum, held) => sum + held * held, 0);
  if (sets.length * columns > WORDS_PER_MEMBER * members) return undefined;
  if (sets.length ** 2 * (columns - 1) > WORDS_PER_SHARED_MEMBER * shared) return undefined;
  const data = new Uint32Array(sets.length * columns);
  for (const [item, set] of sets.entries()) {
    for (const member of set) data[item * columns + (member >>> 5)] |= 1 << member;
  }
  return { data, rows: sets.length, columns };
}
