interface ArrayType<View> {
  readonly BYTES_PER_ELEMENT: number;
  new (buffer: ArrayBuffer, byteOffset: number, length: number): View;
}

type ArraySpecs = Readonly<Record<string, readonly [type: ArrayType<unknown>, length: number]>>;

/** What kernels import by name, from a module called `layout`. An array arrives as its address. */
export interface Layout {
  readonly constants: Readonly<Record<string, number>>;
  /** Arrays that all threads see. They start as zeros, and cost no memory until they are touched. */
  readonly shared: ArraySpecs;
  /** Arrays of which each thread has its own. */
  readonly scratch: ArraySpecs;
}

/** A layout's shared arrays, by name. */
export type Arrays<L extends Layout> = {
  readonly [Name in keyof L["shared"]]: InstanceType<L["shared"][Name][0]>;
};

export const PAGE_BYTES = 2 ** 16;
/** All that WebAssembly can address. */
export const MOST_BYTES = 2 ** 32;
/** Two cache lines, so that threads never write to the same pair. */
const ALIGNMENT = 128;

export function countBytes(layout: Layout, threads: number): number {
  // The first page is the compiler's own.
  return place(layout.shared, PAGE_BYTES).end + threads * place(layout.scratch, 0).end;
}

/** What the kernels of one thread import. */
export function importsOf(layout: Layout, thread: number): Record<string, number> {
  return {
    ...layout.constants,
    ...place(layout.shared, PAGE_BYTES).addresses,
    ...place(layout.scratch, countBytes(layout, thread)).addresses,
  };
}

export function viewArrays<L extends Layout>(layout: L, buffer: ArrayBuffer): Arrays<L> {
  const addresses = importsOf(layout, 0);
  const entries = Object.entries(layout.shared);
  return Object.fromEntries(
    entries.map(([name, [Type, length]]) => [name, new Type(buffer, addresses[name], length)]),
  ) as Arrays<L>;
}

function place(specs: ArraySpecs, start: number): { addresses: Record<string, number>; end: number } {
  const addresses: Record<string, number> = {};
  let end = start;
  for (const [name, [type, length]] of Object.entries(specs)) {
    addresses[name] = end;
    // The padding lets a vector load run past the last element.
    end += (Math.ceil((length * type.BYTES_PER_ELEMENT) / ALIGNMENT) + 1) * ALIGNMENT;
  }
  return { addresses, end };
}
