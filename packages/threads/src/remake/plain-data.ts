const CLONED_WHOLE =
  /^(Date|RegExp|ArrayBuffer|SharedArrayBuffer|DataView|(Big)?(Int|Uint|Float)\d+(Clamped)?Array)$/;

/** Whether a value reaches another thread as it is. An instance of a class would arrive without its methods. */
export function isPlainData(root: object): boolean {
  const reached = new Set<object>([root]);
  // The loop also visits what it adds, so nesting needs no recursion.
  for (const value of reached) {
    const type: string = Object.getPrototypeOf(value)?.constructor?.name ?? "Object";
    if (CLONED_WHOLE.test(type)) continue;
    if (!["Object", "Array", "Map", "Set"].includes(type)) return false;
    for (const child of type === "Object" ? Object.values(value) : (value as Iterable<unknown>)) {
      if (Object(child) === child) reached.add(child as object);
    }
  }
  return true;
}
