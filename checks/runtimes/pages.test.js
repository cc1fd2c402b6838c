// What docs/runtimes.md and docs/kernels.md tell a stranger to do, done from the packed packages.
import { cpSync, mkdirSync } from "node:fs";
import { dirname, join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { tokensOf } from "../docs/examples.js";
import { strangersMachine } from "../install/stranger.js";
import { packAll, scratchFolder } from "../workspace.js";
import { PROGRAMS } from "./hosts.js";

const project = strangersMachine()("pages");
const packed = scratchFolder();
const TOOLS = ["assemblyscript@0.28", "esbuild@0.25", "jest@30", "jest-environment-jsdom@30"];

beforeAll(async () => {
  const tarballs = Object.values(await packAll(packed)).filter((path) => !path.includes("bullmq"));
  await project.install(...tarballs, ...TOOLS);
  cpSync(PROGRAMS, project.folder, { recursive: true });
});

/** Writes each block of a page that names its file, and gives the page's commands. */
function follow(page) {
  const blocks = tokensOf(page).filter(({ type }) => type === "code");
  for (const { text } of blocks) {
    const [, file] = text.match(/^\/\/ (\S+)\n/) ?? [];
    if (!file) continue;
    mkdirSync(dirname(join(project.folder, file)), { recursive: true });
    project.write(file, text);
  }
  return (word) => blocks.find(({ lang, text }) => lang === "shell" && text.includes(word)).text;
}

const shell = (line) => project.run("bash", "-c", `${line} 2>&1`);
const reportOf = async (...args) => JSON.parse(await project.run("node", ...args));

test("a kernel of one's own compiles, passes the suite, and runs on threads and without SIMD", async () => {
  const command = follow("docs/kernels.md");
  await shell(command("primlink-kernels"));
  expect(await shell(command("node --test"))).toMatch(/pass [1-9]\d*\n. fail 0/);
  project.write(
    "own.js",
    `import { cluster, hamming } from "primlink";
    import { boruvka } from "./engine.js";
    import { program } from "./kernels.js";
    import { makeRows } from "./rows.js";
    import { workers } from "./watch.js";
    const rows = makeRows(4001, 3);
    const words = { ...rows, data: Uint32Array.from(rows.data) };
    const heightsOn = async (engine) =>
      (await cluster(words, { metric: hamming({ packed: true }), engine, threads: 2 })).heights.toSorted().join();
    const heights = [await heightsOn("prim"), await heightsOn(boruvka())];
    program.shared = program.simd = "";
    console.log(JSON.stringify([new Set([...heights, await heightsOn(boruvka())]).size, workers.started]));`,
  );
  expect(await reportOf("own.js")).toEqual([1, 1]);
});

test.each(["mjs esm", "cjs cjs"])(
  "a bundle (%s) keeps the kernels' threads, and says why a metric has none",
  async (kind) => {
    const [ending, format] = kind.split(" ");
    await shell(
      `npx esbuild cluster.js --bundle --platform=node --format=${format} --outfile=bundle.${ending}`,
    );
    expect(await reportOf(`bundle.${ending}`, "sweep", "parallel")).toMatchObject({
      sweep: { engine: "sweep", hasWorkers: true, notes: [] },
      parallel: {
        engine: "parallel",
        hasWorkers: false,
        notes: [expect.stringContaining("--packages=external")],
      },
    });
  },
);

test("a bundle that leaves the packages out keeps every thread", async () => {
  await shell(follow("docs/runtimes.md")("esbuild").replace("main.js", "cluster.js"));
  expect((await reportOf("dist/main.mjs", "parallel")).parallel).toMatchObject({
    hasWorkers: true,
    notes: [],
  });
});

test.each(["--env=node", "--env=jsdom --setupFiles=./globals.cjs"])(
  "Jest %s runs the library, and exits",
  async (flags) => {
    const jest = follow("docs/runtimes.md")("jest");
    project.write(
      "threads.test.mjs",
      `import { cluster, read } from "primlink";
    import { makeRows } from "./rows.js";
    test("reads", async () => expect((await cluster((await read("x,y\\n1,2\\n3,4\\n9,7")).items)).size).toBe(3));
    test("sweeps", async () => expect((await cluster(makeRows(6000, 64))).engine).toBe("sweep"), 100_000);`,
    );
    const output = await shell(`${jest} tree.test.cjs threads.test.mjs --runInBand ${flags}`);
    expect(output).toMatch(/Tests: +3 passed/);
    expect(output).not.toContain("did not exit");
  },
);
