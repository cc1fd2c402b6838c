import { concatenate } from "./chunks.js";

/** The beginning of a stream, and the whole stream with that beginning put back. */
export interface Peeked<Head, Piece> {
  readonly head: Head;
  /** Whether the head is all there is. */
  readonly isComplete: boolean;
  readonly stream: AsyncIterable<Piece>;
}

/** Looks at the pieces of a stream up to the one for which `isEnough` holds. */
async function peek<Piece>(
  source: AsyncIterable<Piece>,
  isEnough: (piece: Piece) => boolean,
): Promise<Peeked<Piece[], Piece>> {
  const iterator = source[Symbol.asyncIterator]();
  const head: Piece[] = [];
  let next = await iterator.next();
  for (; !next.done; next = await iterator.next()) {
    head.push(next.value);
    if (isEnough(next.value)) break;
  }
  async function* replay() {
    yield* head;
    yield* { [Symbol.asyncIterator]: () => iterator };
  }
  return { head, isComplete: next.done === true, stream: replay() };
}

/** Tells when the chunks that it has been shown are this long together. */
function reaching(length: number): (chunk: { readonly length: number }) => boolean {
  let seen = 0;
  return (chunk) => {
    seen += chunk.length;
    return seen >= length;
  };
}

/** Looks at the first `length` bytes, or at all if there are fewer. */
export async function peekBytes(
  source: AsyncIterable<Uint8Array>,
  length: number,
): Promise<Peeked<Uint8Array, Uint8Array>> {
  const peeked = await peek(source, reaching(length));
  return { ...peeked, head: concatenate(peeked.head).subarray(0, length) };
}

/** Looks at the first `length` characters, or at all if there are fewer. */
export async function peekText(
  source: AsyncIterable<string>,
  length: number,
): Promise<Peeked<string, string>> {
  const peeked = await peek(source, reaching(length));
  return { ...peeked, head: peeked.head.join("").slice(0, length) };
}

/**
 * Looks at the lines or rows from which a file's layout is judged: a thousand, or fewer if they are long,
 * however the stream is cut into batches. Those that `weigh` nothing are passed over.
 */
export async function peekSample<Batch, Entry>(
  batches: AsyncIterable<Batch>,
  entriesOf: (batch: Batch) => readonly Entry[],
  weigh: (entry: Entry) => number,
): Promise<Peeked<Entry[], Batch>> {
  const head: Entry[] = [];
  let weight = 0;
  let seen = 0;
  const isFull = () =>
    head.length >= 1000 || weight >= (head.length < 12 ? 1 << 25 : 1 << 19) || ++seen > 1e6;
  const peeked = await peek(batches, (batch) =>
    entriesOf(batch).some((entry) => {
      if (isFull()) return true;
      const own = weigh(entry);
      if (own > 0) head.push(entry);
      weight += own;
      return false;
    }),
  );
  return { ...peeked, head };
}
