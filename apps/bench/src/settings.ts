import { existsSync, mkdirSync } from "node:fs";
import { resolve } from "node:path";
import { Argument, Command, InvalidArgumentError } from "commander";
import { programOf } from "./checkout.js";
import { MOST_ROWS, type PeerName } from "./peers.js";

/** The flags. `--help` says what each means. */
export interface Settings {
  readonly only?: readonly string[];
  readonly peers?: readonly PeerName[];
  readonly release?: string;
  readonly keep?: string;
  readonly seed: number;
  readonly scale: number;
  readonly repeats: number;
  readonly slow: number;
  readonly limit: number;
  readonly threads: number;
  readonly engine?: string;
  readonly patience: number;
}

/** Reads the command line, or ends the process with a message. */
export function parseSettings<Suite extends { name: string; cases: readonly string[] }>(
  all: readonly Suite[],
): { suites: Suite[]; settings: Settings } {
  const names = all.map(({ name }) => name);
  const peers = Object.keys(MOST_ROWS);
  const program = new Command("bench")
    .description("Times primlink on synthetic data, each run in a new process, and prints Markdown.")
    .addArgument(new Argument("[suites...]").choices([...names, "all"]).default([names[0]], names[0]))
    .option("--only <cases>", "run only these cases of the suites", listOf(String))
    .option("--peers <names>", `none, or some of ${peers.join(",")} (default: all installed)`, (text) =>
      text === "none" ? [] : listOf(oneOf(peers))(text),
    )
    .option(
      "--release <folder>",
      "a built checkout of the last release, which most targets refer to",
      checkout,
    )
    .option("--keep <folder>", "keep the generated data there, and use what is there already", folder)
    .option("--seed <n>", "the seed of the data", whole(0), 1)
    .option("--scale <factor>", "multiplies every number of rows", positive, 1)
    .option("--repeats <n>", "runs of each measurement", whole(1), 3)
    .option("--slow <seconds>", "a run longer than this is not repeated", positive, 8)
    .option("--limit <seconds>", "a run longer than this is cut off", positive, 900)
    .option("--threads <n>", "threads for primlink, and for the peers that can use them", whole(1), 2)
    .option("--engine <name>", "primlink's engine, where a suite does not choose one")
    .option("--patience <seconds>", "choice: how long to wait for any engine", positive, 8)
    .addHelpText(
      "after",
      `\nCases:\n${all.map(({ name, cases }) => `  ${name}: ${cases.join(", ")}`).join("\n")}`,
    )
    .parse();

  const settings = program.opts<Settings>();
  const wanted: string[] = program.processedArgs[0];
  const suites = all.filter(({ name }) => wanted.includes(name) || wanted.includes("all"));
  const cases = [...new Set(suites.flatMap((suite) => suite.cases))];
  const stray = settings.only?.find((name) => !cases.includes(name));
  if (stray !== undefined)
    program.error(`error: there is no case '${stray}' here. Choose from ${cases.join(", ")}.`);
  return {
    settings,
    suites: suites.filter(({ cases }) => settings.only?.some((name) => cases.includes(name)) ?? true),
  };
}

function listOf<Value>(parse: (text: string) => Value): (text: string) => Value[] {
  return (text) => text.split(",").map((part) => parse(part));
}

function oneOf(choices: readonly string[]): (text: string) => string {
  return (text) => (choices.includes(text) ? text : refuse(`Choose from ${choices.join(", ")}.`));
}

function whole(least: number): (text: string) => number {
  return (text) =>
    Number.isInteger(+text) && +text >= least ? +text : refuse(`Give a whole number of at least ${least}.`);
}

function positive(text: string): number {
  return +text > 0 && +text <= 1e6 ? +text : refuse("Give a number above 0, up to a million.");
}

function checkout(text: string): string {
  return existsSync(programOf(text)) ? resolve(text) : refuse("Give the root of a checkout of primlink.");
}

function folder(text: string): string {
  mkdirSync(text, { recursive: true });
  return resolve(text);
}

function refuse(advice: string): never {
  throw new InvalidArgumentError(advice);
}
