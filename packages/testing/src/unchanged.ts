import { fail } from "./check.js";

/** Remembers all that can be reached from a value. The function returned fails if any of it has changed. */
export function watch(value: unknown, name: string): () => void {
  const before = flatten(value);
  return () => {
    const after = flatten(value);
    if (after.length !== before.length || after.some((part, at) => !Object.is(part, before[at]))) {
      fail(`It changed ${name}. Work on a copy.`);
    }
  };
}

function flatten(root: unknown): unknown[] {
  const parts = [root];
  const seen = new Set<object>();
  // The loop also visits what it appends, so nesting needs no recursion.
  for (const part of parts) {
    if (typeof part !== "object" || part === null || seen.has(part)) continue;
    seen.add(part);
    if (part instanceof Date) parts.push(part.getTime());
    for (const child of Symbol.iterator in part ? (part as Iterable<unknown>) : Object.entries(part).flat()) {
      // A map makes new pairs each time it is read, so it is their contents that are compared.
      if (part instanceof Map) parts.push(...(child as unknown[]));
      else parts.push(child);
    }
  }
  return parts;
}
