import type { Answer, CutOptions, DendrogramData, Division, MetadataColumn, Remark } from "@primlink/core";
import type { Account } from "@primlink/read";
import type { Projection } from "@primlink/views/layouts";
import type { Request, Result } from "primlink";

type Reading = Omit<NonNullable<Request["read"]>, "labels"> & { readonly labels?: File };

/** A table of metadata or a previous run, and how to read it. */
export interface Companion {
  readonly source: File;
  readonly key?: string;
}

/** A file, and the plain data of a request to `analyse` it. */
export interface Job
  extends Pick<
    Request,
    "options" | "show" | "truth" | "minSamples" | "sharedNeighbours" | "fillNoise" | "focus" | "cuts"
  > {
  readonly file: File;
  readonly read: Reading;
  readonly metric?: string;
  /** In place of `metric`: Euclidean distance with these weights on `read.columns`. */
  readonly weights?: ReadonlyMap<string, number | undefined>;
  readonly metadata?: Companion;
  readonly previous?: Companion;
}

/** What a worker can be asked, and what it gives. */
export interface Tasks {
  /** `shown` is the id of the scene that the page has, which need not be sent again. */
  analyse(job: Job, shown: string | undefined): Promise<Outcome>;
  /** Each job after the first takes the tree of the one before it as `previous`. The last one's result is written. */
  write(
    jobs: readonly Job[],
    format: { readonly name: string },
  ): Promise<{ blob: Blob; remarks: readonly Remark[] }>;
  /** The answer to a remark that the reading of a job's file draws, if it does. */
  findAnswer(job: Job, code: string): Promise<Answer | undefined>;
  /** The titles of the cuts that a file has names for, with the `minSamples` that they were made under. */
  listNamed(previous: Companion): Promise<readonly NamedCut[]>;
}

export interface NamedCut {
  /** A plugin's cut is given by its title. */
  readonly cut: CutOptions | string;
  readonly minSamples?: number;
}

/** A tree, and all that is known of its items. */
export interface Scene extends Pick<Result, "truth" | "seconds"> {
  readonly id: string;
  readonly tree: DendrogramData;
  readonly projections: readonly Projection[];
  readonly metadata: readonly MetadataColumn[];
  /** Undefined for a saved tree. */
  readonly account: Account | undefined;
  readonly join: Result["joins"][number] | undefined;
  /** The cuts that a saved tree has names for. */
  readonly cuts: readonly CutOptions[];
  readonly focus: readonly number[] | undefined;
}

/** A result as plain data. */
export interface Outcome {
  readonly scene: Scene | undefined;
  readonly names: DendrogramData["names"];
  /** The job's cut, if it takes more than the tree to make. */
  readonly divided?: {
    readonly name: string;
    readonly options: Readonly<Record<string, unknown>>;
    readonly division: Division;
  };
  readonly remarks: readonly Remark[];
}

/** Why a task failed. With answers, it is a question. */
export interface Failure extends Pick<Remark, "text" | "answers"> {
  /** Where the mistake is, if it is in the metric's expression. */
  readonly span?: readonly [start: number, end: number];
}

/** What a worker is doing. */
export interface Activity {
  readonly text: string;
  readonly fraction?: number;
  readonly note?: string;
}

/** What a worker posts about the task that it was asked first. */
export type Report =
  { readonly activity: Activity } | { readonly value: unknown } | { readonly failure: Failure };
