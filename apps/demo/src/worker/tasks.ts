import { createDendrogram, isCut, type Remark, titleOfCut } from "@primlink/core";
import { namedCuts } from "@primlink/grow";
import { readMetadata } from "@primlink/read";
import { analyse, catalog, fromJson, type Result } from "primlink";
import { project } from "../projection/project.js";
import type { Companion, Job, NamedCut, Outcome, Scene, Tasks } from "./messages.js";
import { checkUnchanged, keepResults, type Means, toRequest } from "./results.js";

/** All that the page asks of primlink. */
export function createTasks(means: Means): Tasks {
  const resultOf = keepResults(means);
  /** A tree keeps its order when it is only cut and named again. */
  const ids = new WeakMap<Int32Array, string>();
  const ofFiles = <Value>(job: Job, work: () => Promise<Value>) =>
    work().catch(async (error) => {
      await checkUnchanged(job);
      throw error;
    });

  return {
    analyse: (job, shown) =>
      ofFiles(job, async () => {
        const result = await resultOf(job);
        const id = ids.get(result.tree.order) ?? String(Math.random());
        ids.set(result.tree.order, id);
        if (id !== shown) means.onActivity({ text: "Laying out the items" });
        return toOutcome(result, id === shown ? undefined : toScene(id, result, job));
      }),
    write: (jobs, format) =>
      ofFiles(jobs[0], async () => {
        let result = await resultOf(jobs[0]);
        for (const job of jobs.slice(1)) {
          result = await analyse(job.file, { ...toRequest(job, means), previous: result.tree });
        }
        const [said, chunks] = [new Set(result.remarks), [] as BlobPart[]];
        for await (const chunk of result.write(format)) chunks.push(chunk as BlobPart);
        return { blob: new Blob(chunks), remarks: result.remarks.filter((remark) => !said.has(remark)) };
      }),
    async findAnswer(job, code) {
      const drawn = new AbortController();
      const onRemark = (remark: Remark) => remark.code === code && drawn.abort(remark);
      // Without that remark the run goes on, and its result is kept for the task that follows. That also meets any error again.
      await resultOf(job, { signal: drawn.signal, onRemark }).catch(() => {});
      return (drawn.signal.reason as Remark | undefined)?.answers[0];
    },
    listNamed: (previous) => listNamed(previous, means).catch(() => []),
  };
}

function toOutcome({ tree, cuts: [cut], partitions, remarks }: Result, scene: Scene | undefined): Outcome {
  const outcome = { scene, names: tree.names, remarks };
  if (!cut || !isCut(cut)) return outcome;
  const { clusters, columns, condensed } = partitions[0];
  return {
    ...outcome,
    divided: { name: cut.name, options: cut.options, division: { clusters, columns, condensed } },
  };
}

function toScene(id: string, result: Result, job: Job): Scene {
  const { tree, metadata, truth, seconds, dataset, joins } = result;
  const labels = Array.from(job.focus ? (tree.labels ?? []) : []);
  return {
    ...{ id, metadata, truth, seconds, account: dataset?.account, join: joins[0] },
    tree: createDendrogram({ ...tree, history: undefined }),
    projections: project(result),
    cuts: dataset || job.previous ? [] : namedCuts(tree),
    focus: job.focus?.map((label) => labels.indexOf(label)).filter((item) => item >= 0),
  };
}

async function listNamed({ source, key: _, ...options }: Companion, { plugins }: Means): Promise<NamedCut[]> {
  const readers = (await (await catalog(plugins)).all("readers")).map(({ create }) => create());
  const file = await readMetadata(source, { dateOrder: "dmy", ...options, name: source.name, readers });
  if (file.kind !== "tree") return namedCuts(file).map((cut) => ({ cut }));
  const tree = fromJson(file.text);
  const plain = new Map(namedCuts(tree).map((cut) => [titleOfCut(cut), cut]));
  const last = Object.keys(tree.names ?? {});
  // A cut that the last run did not ask for is taken to be one of the plain tree.
  const waiting = [...plain].filter(([title]) => !last.includes(title)).map(([, cut]) => ({ cut }));
  return [
    ...last.map((title) => ({ cut: plain.get(title) ?? title, minSamples: tree.minSamples })),
    ...waiting,
  ];
}
