import { parseArgs } from "node:util";
import { PrimlinkError } from "@primlink/core";
import { type Address, parseAddress } from "../address.js";
import { messageOf } from "../failure.js";
import type { ThreadSettings } from "./thread.js";

/** What the command line tells a worker. */
export interface WorkerSettings extends ThreadSettings {
  readonly address: Address;
  /** The seconds for which a job's lock outlives its worker. */
  readonly lock: number;
  readonly verbose: boolean;
}

/** The text of `primlink-worker --help`. */
export const HELP = `Usage: primlink-worker [options]

Computes the jobs of primlink's bullmq engine, for any run on one Redis, until it is stopped.

Options:
  --url URL         redis://[[user]:password@]host[:port][/database], or rediss:// for TLS
                    (default: PRIMLINK_REDIS_URL, which keeps the password out of process lists)
  --plugin PLUGIN   a package or path with more metrics; repeatable
  --threads N       the most threads to use for a job (default: one per core)
  --lock SECONDS    how long a job waits for a worker that has gone silent (default: 15)
  --verbose         log each job
  --quiet           log only faults and waiting, as is the default
  -h, --help        show this text
`;

/** Reads the command line; undefined if it asks for help. No message repeats a value, which might be a password. */
export function parseArguments(args: string[]): WorkerSettings | undefined {
  const { values, positionals } = split(args);
  if (values.help) return undefined;
  if (positionals.length > 0) throw usage("Only options are taken; the address goes after --url");
  return {
    threads: values.threads === undefined ? undefined : toCount("--threads", values.threads, 1024),
    lock: toCount("--lock", values.lock, 86_400),
    plugins: values.plugin.map(checkPlugin),
    address: parseAddress(values.url),
    verbose: values.verbose && !values.quiet,
  };
}

function split(args: string[]) {
  try {
    return parseArgs({
      args,
      allowPositionals: true,
      options: {
        url: { type: "string" },
        plugin: { type: "string", multiple: true, default: [] },
        threads: { type: "string" },
        lock: { type: "string", default: "15" },
        verbose: { type: "boolean", default: false },
        quiet: { type: "boolean", default: false },
        help: { type: "boolean", short: "h" },
      },
    });
  } catch (error) {
    const [firstSentence] = messageOf(error).split(/\.\s/);
    // An unknown option is quoted up to its first "=", which may lie within a password.
    throw usage(firstSentence.replace(/^(Unknown option '[\w-]*).*/s, "$1'"));
  }
}

/** A plugin that fails to load is named, along with the paths that were tried. So none may look like an address. */
function checkPlugin(specifier: string): string {
  if (!/(?<!file):\/\/|:[^/\\]*@|\brediss?:/i.test(specifier)) return specifier;
  throw usage("--plugin takes a package or a path; the address goes after --url");
}

function toCount(flag: string, text: string, most: number): number {
  const count = Number(text);
  if (Number.isInteger(count) && count >= 1 && count <= most) return count;
  throw usage(`${flag} takes a whole number from 1 to ${most}`);
}

function usage(fault: string): PrimlinkError {
  return new PrimlinkError("BAD_OPTION", `${fault}. See primlink-worker --help.`);
}
