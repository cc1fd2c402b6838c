import { type Batch, definePlugin, defineReader } from "primlink";

const MAGIC = "#rows=>";

export const myReader = defineReader({
  name: "my-reader",
  description: "Rows with => between their cells, below the line #rows=>",
  create: () => ({
    // This is asked of every file, with its first 4,096 bytes and its name.
    recognizes: (head) => new TextDecoder().decode(head).startsWith(MAGIC),
    // The cells are then read as those of any table: primlink finds the header, the labels and the numbers.
    // A format that knows better can say so, with `names`, `label` and `kind`.
    open: (file) => ({ format: "rows with =>", batches: batchesOf(file.lines()) }),
  }),
});

/** Every line is a row, though the first is an empty one, so that messages name the right lines. */
async function* batchesOf(batches: AsyncIterable<readonly string[]>): AsyncGenerator<Batch> {
  for await (const lines of batches)
    yield { rows: lines.map((line) => (line === MAGIC ? [] : line.split("=>"))) };
}

export default definePlugin({ name: "primlink-plugin-my-reader", readers: [myReader] });
