import {
  chmodSync,
  closeSync,
  linkSync,
  lstatSync,
  openSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
} from "node:fs";
import { gunzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { enterFolder, LINE, pluginSource, pointsAt, primlink, start } from "../scratch.js";

const PAIR = "name,x\na,0\nb,1\n";
const NEWICK = "(a:1,b:1);\n";
const read = (path) => readFileSync(path, "utf8");
const list = () => readdirSync(".").sort();

describe("formats", () => {
  test("each file gets the format of its longest ending, and nothing is printed", async () => {
    enterFolder({ "in.csv": PAIR });
    const { stdout } = await primlink(
      "in.csv -k 2 -o t.NWK -o t.csv -o t.linkage.csv -o t.svg -o t.txt -o t.nwk.gz",
    );
    expect([stdout, read("t.NWK"), read("t.csv"), read("t.linkage.csv")]).toEqual([
      "",
      NEWICK,
      "label,k_2\na,1\nb,2\n",
      "0,1,1,2\n",
    ]);
    expect(read("t.svg")).toContain("<svg");
    expect(read("t.txt")).toMatch(/^Items +2\n/);
    expect(String(gunzipSync(readFileSync("t.nwk.gz")))).toBe(NEWICK);
  });

  test.each(["z.csv", "z.txt", "z.out", "z"])("--format linkage goes to %s", async (name) => {
    enterFolder({ "in.csv": PAIR });
    const { stdout } = await primlink(`in.csv --format linkage -o t.nwk -o ${name}`);
    expect([stdout, read("t.nwk"), read(name)]).toEqual(["", NEWICK, "0,1,1,2\n"]);
  });

  test("a plugin's format with no ending takes the only file, but not one of several", async () => {
    const plain = 'exporters: [defineExporter({ name: "plain", description: "", write: () => ["plain"] })]';
    enterFolder({ "in.csv": PAIR, "acme.mjs": pluginSource(plain) });
    await primlink("in.csv --plugin ./acme.mjs -f plain -o only.json");
    await primlink("in.csv --plugin ./acme.mjs -f plain -o t.nwk -o t.out");
    expect(["only.json", "t.nwk", "t.out"].map(read)).toEqual(["plain", NEWICK, "plain"]);
  });

  test("a --format that fits no file is printed, as is the output -", async () => {
    enterFolder({ "in.csv": PAIR });
    expect((await primlink("in.csv --format linkage -o t.nwk")).stdout).toBe("0,1,1,2\n");
    expect((await primlink("in.csv -k 1 -o t.nwk -o -")).stdout).toBe("label,k_1\na,1\nb,1\n");
    expect(read("t.nwk")).toBe(NEWICK);
  });
});

describe("destinations", () => {
  test.each([
    ["-o t.png", "Cannot tell the format of t.png"],
    ["-o t.csv", "need a cut"],
    ["-o absent/t.nwk", "Cannot write absent/t.nwk: no such file or directory."],
    ["-f newick -o .", "not of a folder"],
    ["-f newick -o absent/", "not of a folder"],
    ["-o t.nwk -o ./t.nwk", "Two outputs"],
    ["-o loop.nwk", "Cannot write loop.nwk"],
    ["-k 1 -o in.csv", "also an input"],
    ["-k 1 -o soft.csv", "also an input"],
    ["-k 1 -o hard.csv", "also an input"],
    ["--labels names.txt -o names.txt", "also an input"],
  ])("%s is refused before the input is read", async (flags, message) => {
    enterFolder({ "in.csv": PAIR, "names.txt": "x\ny\n" });
    symlinkSync("in.csv", "soft.csv");
    symlinkSync("loop.nwk", "loop.nwk");
    linkSync("in.csv", "hard.csv");
    const before = list();
    const { code, stderr } = await primlink(`in.csv ${flags}`);
    expect(code).not.toBe(0);
    expect(stderr).toMatch(/^error: .*\n$/);
    expect(stderr).toContain(message);
    expect([list(), read("in.csv")]).toEqual([before, PAIR]);
  });

  test("a link is followed, even to a file that is not there yet, and a replaced file keeps its mode", async () => {
    enterFolder({ "in.csv": PAIR, "real/old": "old" });
    chmodSync("real/old", 0o660);
    symlinkSync("real/old", "old.nwk");
    symlinkSync("real/new", "new.nwk");
    await primlink("in.csv -o old.nwk -o new.nwk");
    expect([read("real/old"), read("real/new"), statSync("real/old").mode & 0o777]).toEqual([
      NEWICK,
      NEWICK,
      0o660,
    ]);
    expect(["old.nwk", "new.nwk"].every((name) => lstatSync(name).isSymbolicLink())).toBe(true);
  });

  test("/dev/stdout adds to the file that the shell holds open", async () => {
    enterFolder({ "in.csv": PAIR, log: "earlier\n" });
    const log = openSync("log", "a");
    const { code } = await start("in.csv -f newick -o /dev/stdout", { stdio: ["ignore", log, "pipe"] }).ended;
    closeSync(log);
    expect([code, read("log")]).toEqual([0, `earlier\n${NEWICK}`]);
  });

  test("a closed pipe ends quietly, and the files are still written", async () => {
    enterFolder({ "in.csv": pointsAt(Array.from({ length: 50 }, (_, item) => item * item)) });
    const { child, ended } = start("in.csv -q --height 3 -o - -o t.nwk");
    child.stdout.destroy();
    expect(await ended).toMatchObject({ code: 0, stderr: "" });
    expect(read("t.nwk")).toMatch(/;\n$/);
  });
});

describe("a run that does not finish leaves every file as it was", () => {
  const attempt = (parts, flags) => {
    enterFolder({ "in.csv": LINE, "old.nwk": "old", "acme.mjs": pluginSource(parts) });
    return start(`in.csv --plugin ./acme.mjs -o old.nwk -o new.svg ${flags}`);
  };
  const exporter = (body) =>
    `exporters: [defineExporter({ name: "odd", description: "", extensions: [".odd"], *write() { ${body} } })]`;
  const expectUntouched = () =>
    expect([list(), read("old.nwk")]).toEqual([["acme.mjs", "in.csv", "old.nwk"], "old"]);

  test("when an exporter throws halfway", async () => {
    const { ended } = attempt(
      exporter(`yield "x".repeat(1e5); throw new Error("Out of ink.");`),
      "-o new.odd",
    );
    const { code, stderr } = await ended;
    expect([code, stderr.split("\n").at(-2)]).toEqual([
      1,
      "error: In the odd format of the plugin acme (./acme.mjs): Out of ink.",
    ]);
    expectUntouched();
  });

  test.each(["SIGINT", "SIGTERM"])("when %s comes during the writing", async (signal) => {
    const run = attempt(exporter(`console.error("writing"); for (;;) yield "x";`), "-o new.odd");
    await run.says("writing");
    run.child.kill(signal);
    expect(await run.ended).toMatchObject({ signal });
    expectUntouched();
  });

  test("when Ctrl-C comes just before the work ends", async () => {
    const parts = `engines: [defineEngine({ name: "busy", description: "", create: () => ({
      cost: () => 0,
      run: (problem, context) => prim.run(problem, context).finally(() => process.kill(process.pid, "SIGINT")),
    }) })]`;
    expect(await attempt(parts, "-q").ended).toMatchObject({ signal: "SIGINT" });
    expectUntouched();
  });

  const engine = (onAbort) => `engines: [defineEngine({ name: "slow", description: "", create: () => ({
    cost: () => 0,
    run: (_, { signal, checkpoint }) => new Promise((_, reject) => {
      signal.onabort = () => { ${onAbort} };
      setInterval(() => signal.aborted || checkpoint(0, "waiting")?.catch(() => {}), 5);
    }),
  }) })]`;

  test("when Ctrl-C comes during the clustering, which gets to clean up", async () => {
    const run = attempt(
      engine(`setTimeout(() => { console.error("cleaned up"); reject(signal.reason); }, 50);`),
      "-q",
    );
    await run.says("waiting");
    run.child.kill("SIGINT");
    expect(await run.ended).toMatchObject({
      signal: "SIGINT",
      stderr: "Clustering (slow): waiting\ncleaned up\n",
    });
    expectUntouched();
  });

  test("when it takes a second Ctrl-C", async () => {
    const run = attempt(
      engine(`console.error("ignoring"); setTimeout(() => console.error("still here"), 5000);`),
      "-q",
    );
    for (const text of ["waiting", "ignoring"]) {
      await run.says(text);
      run.child.kill("SIGINT");
    }
    expect(await run.ended).toMatchObject({
      signal: "SIGINT",
      stderr: expect.not.stringContaining("still here"),
    });
    expectUntouched();
  });
});
