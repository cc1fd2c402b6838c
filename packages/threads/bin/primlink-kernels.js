#!/usr/bin/env node
// Compiles the current package's assembly/index.ts, once per kind of runtime, into the module that its argument
// names. That may be JavaScript or TypeScript.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { CommonFlags } from "assemblyscript";
import asc from "assemblyscript/asc";

const COMMON = [
  "assembly/index.ts -o kernels.wasm -O3 --runtime stub --noAssert --importMemory --noExportMemory",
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

async function compile(variant) {
  let binary;
  const { error } = await asc.main(`${COMMON} ${FLAGS[variant]}`.trim().split(" "), {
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
const [output = "src/kernels.generated.ts"] = process.argv.slice(2);
const declaration = output.endsWith("ts")
  ? 'import type { Program } from "@primlink/threads";\n\nexport const program: Program'
  : "export const program";
mkdirSync(dirname(output), { recursive: true });
writeFileSync(output, `${declaration} = ${JSON.stringify(program, null, 2)};\n`);
