import { type Dendrogram, isPrimlinkError, PrimlinkError, type Reader, type Remark } from "@primlink/core";
import {
  type Dataset,
  type MetadataTable,
  questionOf,
  type ReadOptions,
  read,
  readMetadata,
  type SavedTree,
  type Source,
} from "@primlink/read";
import { note, type Tell } from "../remarks.js";
import type { Companion } from "../request.js";
import { counted } from "../text.js";

/** The field of a request that holds the options for a file. */
type Field = "read" | "metadata" | "previous";

/** Reads the files of one run with its readers, and tells how. */
export class Files {
  readonly #names = new Set<string>();

  constructor(
    private readonly readers: readonly Reader[],
    private readonly signal: AbortSignal | undefined,
    private readonly tell: Tell,
  ) {}

  /** The items or distances in a file, or the tree that was saved in it. */
  async read(source: Source, given: ReadOptions): Promise<Dataset | Dendrogram> {
    const options = this.complete(source, given);
    const file = await read(source, options).catch(withAnswers("read"));
    if (file.kind === "tree") return this.load(file, options.name);
    for (const remark of [note("READ", file.account.text), ...file.remarks]) this.tell(remark);
    return file;
  }

  /** A table that goes with the input, or a saved tree. Its remarks are left to the caller. */
  async readTable(
    { source, key: _, ...given }: Companion,
    field: Field,
  ): Promise<MetadataTable | Dendrogram> {
    const options = this.complete(source, given);
    const file = await readMetadata(source, options).catch(withAnswers(field));
    return file.kind === "tree" ? this.load(file, options.name) : file;
  }

  /** A text in which the files go by their last names. What is sent on should not tell of the user's folders. */
  withoutFolders(text: string): string {
    return [...this.#names].reduce((rest, name) => rest.split(name).join(lastName(name)), text);
  }

  private complete(source: Source, options: ReadOptions): ReadOptions {
    const name = nameOf(source, options);
    if (name) this.#names.add(name);
    const readers = [...(options.readers ?? []), ...this.readers];
    return { signal: this.signal, ...options, name, readers };
  }

  private async load({ text }: SavedTree, name: string | undefined): Promise<Dendrogram> {
    const { fromJson } = await import("@primlink/export-json");
    try {
      const tree = fromJson(text);
      this.tell(note("READ", `Read ${name ?? "the file"} as a saved tree: ${counted(tree.size, "item")}.`));
      return tree;
    } catch (cause) {
      if (!isPrimlinkError(cause) || name === undefined) throw cause;
      throw new PrimlinkError(cause.code, `${name}: ${cause.message}`, { cause });
    }
  }
}

export function lastName(path: string): string {
  return path.replace(/^.*[/\\](?=[^/\\])/s, "");
}

/** The name that was given, or else that of a `File`. */
export function nameOf(source: unknown, { name }: ReadOptions = {}): string | undefined {
  return name ?? (source instanceof Blob ? (source as File).name : undefined);
}

/** A remark on a file that goes with the input, so that its answers change that file's options. */
export function about(field: Field, remark: Remark): Remark {
  const answers = remark.answers.map(({ title, changes: { read, ...others } }) => ({
    title,
    changes: read ? { [field]: read, ...others } : others,
  }));
  return { ...remark, answers };
}

/** Gives an error that asks a question its answers, as changes to the request. */
function withAnswers(field: Field): (error: unknown) => never {
  return (error) => {
    const choices = questionOf(error)?.choices;
    const answers = choices?.map(({ title, options }) => ({ title, changes: { [field]: options } }));
    throw answers ? Object.assign(error as Error, { answers }) : error;
  };
}
