#!/usr/bin/env node
// Compiles the current package's assembly/index.ts, once per kind of runtime, into the module that its argument
// names. That may be JavaScript or TypeScript. With --relaxed it also exports `relaxed`, a shared build with relaxed SIMD.
// --entry names another file to compile.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { parseArgs } from "node:util";
import { setFlagsFromString } from "node:v8";

// The optimiser is itself WebAssembly, and is done before V8 would earn back the cost of optimising it.
setFlagsFromString("--liftoff-only");
const { CommonFlags } = await import("assemblyscript");
const { default: asc } = await import("assemblyscript/asc");

const { values, positionals } = parseArgs({
  options: { relaxed: { type: "boolean" }, entry: { type: "string", default: "assembly/index.ts" } },
  allowPositionals: true,
});

const COMMON = [
  "-o kernels.wasm -O3 --runtime stub --noAssert --importMemory --noExportMemory",
  "--use abort=",
  "--disableWarning 112", // It concerns vectors that reach JavaScript, and none do.
].join(" ");
const FLAGS = {
  shared: "--enable simd,threads --sharedMemory --maximumMemory 65536",
  simd: "--enable simd",
  scalar: "",
};

/** Lets kernels import an array: the compiler refuses an object without an initial value, even a declared one. */
class TrustImports {
  // That leaves a null check at each use, which the optimiser drops if it may assume that none fails.
  afterCompile() {
    this.binaryen.setTrapsNeverHappen(true);
  }

  afterParse({ sources }) {
    const variables = sources.flatMap(({ statements }) =>
      statements.flatMap((line) => line.declarations ?? []),
    );
    for (const variable of variables) {
      if (variable.is(CommonFlags.Ambient)) variable.set(CommonFlags.DefinitelyAssigned);
    }
  }
}

async function compile(variant, flags = FLAGS[variant]) {
  let binary;
  const { error } = await asc.main([values.entry, ...`${COMMON} ${flags}`.trim().split(" ")], {
    stderr: process.stderr,
    transforms: [TrustImports],
    readFile(name, folder) {
      // Kernels are written once, against lanes.ts. Without SIMD, each vector is a single lane.
      const file = variant === "scalar" ? name.replace(/\blanes\.ts$/, "single-lane.ts") : name;
      return existsSync(resolve(folder, file)) ? readFileSync(resolve(folder, file), "utf8") : null;
    },
    writeFile(_name, contents) {
      binary = contents;
    },
  });
  if (error) {
    console.error(`primlink-kernels: ${error.message}`);
    process.exit(1);
  }
  return Buffer.from(binary).toString("base64");
}

const program = {};
for (const variant of Object.keys(FLAGS)) program[variant] = await compile(variant);
const [output = "src/kernels.generated.ts"] = positionals;
const declaration = output.endsWith("ts")
  ? 'import type { Program } from "@primlink/threads";\n\nexport const program: Program'
  : "export const program";
let source = `${declaration} = ${JSON.stringify(program, null, 2)};\n`;
if (values.relaxed) {
  const build = await compile("shared", `${FLAGS.shared} --enable relaxed-simd`);
  source += `export const relaxed = "${build}";\n`;
}
mkdirSync(dirname(output), { recursive: true });
writeFileSync(output, source);
