import { execFileSync } from "node:child_process";
import type { Findings, Time } from "../findings.js";

/** Times a Node process from outside, from its start to its end. */
export async function run({ parameters }: { parameters: string[] }, time: Time): Findings {
  return { bytes: (await time(() => execFileSync(process.execPath, parameters))).length };
}
