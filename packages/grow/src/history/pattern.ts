import type { Ledger, Pattern } from "./history.js";

const NUMBERED = /^(.*\D)(\d{1,6})$/s;

/** A new number should not look like an old name, so it passes this one. Long ids are not counted on. */
export function numberIn(name: string): number {
  return Number(/^\d{1,15}$|(?<=\D)\d{1,6}$/.exec(name)?.[0] ?? 0);
}

/**
 * The pattern that most names follow, if they end in a number after some text. ReporTree has both `cluster_8` and
 * `singleton_9`, but a name must suit a cluster that grows, so the prefix is that of most clusters of several items.
 */
export function findPattern(names: readonly string[], sizes: readonly number[]): Pattern | undefined {
  const found = new Map<string, { all: number; several: number; digits: number }>();
  for (const [index, name] of names.entries()) {
    const [, prefix, number] = NUMBERED.exec(name) ?? [];
    if (!prefix || !Number.isNaN(Number(name))) continue;
    const { all = 0, several = 0, digits = 1 } = found.get(prefix) ?? {};
    const padded = number.startsWith("0") ? number.length : digits;
    found.set(prefix, { all: all + 1, several: several + +(sizes[index] > 1), digits: padded });
  }
  const ranked = [...found].sort(([, a], [, b]) => b.several - a.several || b.all - a.all);
  const alike = ranked.filter(([prefix], rank) => rank === 0 || /^singleton/i.test(prefix));
  const following = alike.reduce((count, [, { all }]) => count + all, 0);
  return 2 * following > names.length ? { prefix: ranked[0][0], digits: ranked[0][1].digits } : undefined;
}

export function toName(number: number, pattern?: Pattern): string {
  return pattern ? pattern.prefix + String(number).padStart(pattern.digits, "0") : String(number);
}

/** Numbers are dealt in order, and any other name was brought along before the first of them. */
export function birthOf(name: string, { pattern }: Ledger): number {
  return pattern || /^\d+$/.test(name) ? numberIn(name) : -1;
}
