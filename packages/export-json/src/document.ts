const ENTRIES_PER_CHUNK = 4096;

/** Writes an object with a line per field. Arrays go out a slice at a time, and undefined fields not at all. */
export function* writeDocument(fields: Readonly<Record<string, unknown>>): Iterable<string> {
  let separator = "{";
  for (const [name, value] of Object.entries(fields)) {
    if (value === undefined) continue;
    yield `${separator}\n  "${name}": `;
    yield* Array.isArray(value) || ArrayBuffer.isView(value)
      ? writeArray(value as Int32Array)
      : [JSON.stringify(value)];
    separator = ",";
  }
  yield "\n}\n";
}

function* writeArray(entries: readonly unknown[] | Int32Array): Iterable<string> {
  yield "[";
  for (let start = 0; start < entries.length; start += ENTRIES_PER_CHUNK) {
    if (start > 0) yield ",";
    yield JSON.stringify([...entries.slice(start, start + ENTRIES_PER_CHUNK)]).slice(1, -1);
  }
  yield "]";
}
