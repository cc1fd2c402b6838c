import { type Container, isPrimlinkError } from "@primlink/core";
import { fail, onCase } from "./check.js";
import { HEAD_LENGTH, openSample } from "./open-sample.js";
import { seededRandom } from "./random.js";
import { type ReaderSample, spell } from "./reader-sample.js";

/** Files that `read` takes by itself, which no container may take from it. */
const OTHERS = {
  "empty.txt": "",
  "table.csv": "name,x,y\na,1,2\nb,3,4\n",
  "genes.csv": "PAR1,PARENT,PK\n1,2,3\n",
  "numbers.tsv": "1\t2\n3\t4\n",
  "records.json": '[{"id":"a","x":1},{"id":"b","x":2}]',
  "alignment.fasta": ">a\nACGT\n>b\nACGA\n",
};
const DAMAGES = 16;

/** What a container must do. `marksItsEnd` is false for a format, such as lines of text, that can end anywhere. */
export function containerClaims(
  container: Container,
  samples: readonly ReaderSample[],
  marksItsEnd: boolean,
) {
  const encoder = new TextEncoder();
  const onEach = (test: (bytes: Uint8Array, sample: ReaderSample) => unknown) => async () => {
    for (const [index, sample] of samples.entries()) {
      const { contents = fail("A container's sample needs contents.") } = sample;
      const bytes = typeof contents === "string" ? encoder.encode(contents) : new Uint8Array(contents);
      await onCase(sample.name ?? `sample ${index}`, () => test(bytes, sample));
    }
  };
  /** A damaged file may be refused in any words, but what is given must be well formed. */
  const attempt = (bytes: Uint8Array, name: string | undefined) =>
    openSample(container, bytes, name).catch((error) => {
      if (isPrimlinkError(error) && error.code === "NOT_CONFORMING") throw error;
    });

  return {
    "recognizes its files": onEach((bytes, { name }) => {
      if (!container.recognizes(bytes.subarray(0, HEAD_LENGTH), name)) fail("It did not.");
    }),
    "leaves other files alone"() {
      for (const [name, text] of Object.entries(OTHERS)) {
        if ([name, undefined].some((given) => container.recognizes(encoder.encode(text), given)))
          fail(`It took ${name}.`);
      }
    },
    "gives the right names and rows": onEach(async (bytes, sample) => {
      const found = await openSample(container, bytes, sample.name);
      if (found.rows.length === 0) fail("It gave no rows.");
      for (const part of ["names", "rows"] as const) {
        if (!sample[part] || spell(found[part]) === spell(sample[part])) continue;
        fail(`The ${part} should be ${spell(sample[part])}, but are ${spell(found[part])}.`);
      }
    }),
    "gives the same however the bytes arrive, and leaves them unchanged": onEach(async (bytes, { name }) => {
      const before = spell(bytes);
      const whole = spell(await openSample(container, bytes, name));
      if (spell(bytes) !== before) fail("It changed the file's bytes.");
      const unaligned = Uint8Array.from([0, ...bytes]).subarray(1);
      if (spell(await openSample(container, unaligned, name, 3)) !== whole)
        fail("It gave other rows from small pieces.");
    }),
    "copes with a file that is cut short": onEach(async (bytes, { name }) => {
      const { rows } = await openSample(container, bytes, name);
      for (const length of [1, 8, bytes.length >> 1, bytes.length - 9].filter(
        (at) => at > 0 && at < bytes.length,
      )) {
        const part = bytes.slice(0, length);
        const found =
          container.recognizes(part.subarray(0, HEAD_LENGTH), name) && (await attempt(part, name));
        if (!marksItsEnd || !found || found.warnings.length > 0 || spell(found.rows) === spell(rows))
          continue;
        fail(`It read the first ${length} bytes as if they were all. Throw, or call context.warn.`);
      }
    }),
    "copes with a damaged file": onEach(async (bytes, { name }) => {
      const random = seededRandom(bytes.length);
      for (let trial = 0; trial < DAMAGES; trial++) {
        const at = Math.floor(random() * bytes.length);
        await attempt(bytes.with(at, bytes[at] ^ (1 + 255 * random())), name);
      }
    }),
  };
}
