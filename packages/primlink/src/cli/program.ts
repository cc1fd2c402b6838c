import { Argument, Command, CommanderError } from "commander";
import { BUNDLE } from "../bundled/bundle.js";
import {
  AFTER_CUTTING,
  ASSIGNING,
  CLUSTERING,
  CUTTING,
  type FlagGroups,
  PLUGIN,
  QUIET,
  READING,
  WRITING,
} from "./arguments/flag-groups.js";
import type { Flags } from "./arguments/flags.js";
import { assignCommand } from "./commands/assign.js";
import { clusterCommand } from "./commands/cluster.js";
import { pathCommand } from "./commands/path.js";
import { pluginsCommand } from "./commands/plugins.js";
import { Run } from "./run.js";
import { EXIT_CODES, inform, reportError, usageError } from "./terminal/report.js";

type Action = (operands: readonly string[], flags: Flags, run: Run) => Promise<void>;

const FILE =
  "a table or array (text, JSON, .xlsx, Parquet, Arrow, .npy, .npz), distance matrix, edge list, allele profiles, FASTA alignment or saved tree; plain or gzipped; - for standard input";

const JOBS = `Exact single-linkage and HDBSCAN* clustering: a file in, its clusters out.

Remove near-duplicates
  primlink docs.jsonl -m "shingles(text)" --height 0.3 --keep first -o out.jsonl
Match records
  primlink a.csv -m "tfidf(name, address)" --height 0.3 --keep all -o out.csv
Cluster embeddings
  primlink vectors.npy -m cosine --shared-neighbours 30 --cut hdbscan --min-size 15
Link places and times
  primlink cases.csv -m "max(haversine(lat, lon) / 30, days(onset) / 14)" --height 1
Type bacteria, and keep last week's names
  primlink alleles.tsv --height 4,7 --previous tree.json -o tree.json -o report.html
Use your own metric
  primlink new metric NAME

Most runs need only these. With none, primlink sums up the tree.
  -m METRIC     how far apart two items are ("primlink plugins" lists them)
  --height H    where to cut; or --k 5; or --cut hdbscan --min-size 15
  -o FILE       where to write, in the format that its ending names
`;

const STREAMS = "\nResults go to standard output, or else to --output; all else to standard error.";

/** Runs the command that the arguments spell, and returns its exit code. */
export async function run(args: readonly string[]): Promise<number> {
  try {
    const program = createProgram();
    if (args.length === 0) program.help({ error: true });
    await program.parseAsync(args, { from: "user" });
    return EXIT_CODES.success;
  } catch (error) {
    // Commander has already printed its help or its complaint.
    if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT_CODES.success : EXIT_CODES.usage;
    return reportError(error);
  }
}

function createProgram(): Command {
  const program = new Command("primlink")
    .usage("<file> [options]")
    .argument("<file>", FILE)
    .version(BUNDLE.version as string, "-V, --version", "print the version")
    .helpOption("-h, --help", "print this help")
    .addHelpText("before", JOBS)
    .addHelpText("after", STREAMS)
    .showHelpAfterError('Run "primlink --help" to see how it is used.')
    .configureOutput({ outputError: (message) => inform(withoutValue(message).trimEnd()) })
    .enablePositionalOptions()
    .hook("preSubcommand", handDownFlags)
    .exitOverride();
  const building = { "Clustering:": CLUSTERING, "Reading:": READING, "Options:": [PLUGIN, QUIET] };
  define(
    program,
    { "Cutting:": [...CUTTING, ...AFTER_CUTTING], "Writing:": WRITING, ...building },
    clusterCommand,
  );

  const path = program
    .command("path")
    .description("show the height at which two items join, and the chain of edges that links them")
    .argument("<file>", FILE)
    .argument("<a>", 'a label, or "#7" for the seventh item')
    .argument("<b>", "another");
  define(path, building, pathCommand);

  const assign = program
    .command("assign")
    .description("give each new item its nearest clustered item, the distance, and that item's cluster")
    .argument("<file>", "the items to cluster")
    .argument("<new>", "the new items, with the same columns");
  define(assign, { "Cutting:": CUTTING, "Assigning:": ASSIGNING, ...building }, assignCommand);

  const plugins = program
    .command("plugins")
    .description("list the readers, metrics, engines, cuts and formats, with their options");
  define(plugins, { "Options:": [PLUGIN] }, pluginsCommand);

  const create = program
    .command("new")
    .description("write a small plugin in TypeScript, with its test, to make your own")
    .addArgument(
      new Argument("<kind>", "what it adds").choices(["metric", "cut", "reader", "exporter", "engine"]),
    )
    .argument("<name>", "its name, and that of the new folder");
  // The other commands start sooner without the templates.
  define(create, {}, async (operands) => (await import("./commands/new.js")).newCommand(operands));
  return program;
}

/** The value of a flag that we do not know may be a secret. */
function withoutValue(complaint: string): string {
  return complaint.replace(/^(error: unknown option '[^=]*=).*'/s, "$1…'");
}

function define(command: Command, groups: FlagGroups, action: Action): void {
  for (const [heading, flags] of Object.entries(groups)) {
    for (const flag of flags) command.addOption(flag.helpGroup(heading));
  }
  command.action(() => {
    const run = new Run(command.opts());
    return action(command.args, command.opts(), run).finally(() => run.end());
  });
}

/** Lets flags stand before a subcommand's name too, where they would otherwise be lost. */
function handDownFlags(program: Command, subcommand: Command): void {
  for (const [key, value] of Object.entries(program.opts())) {
    const flagsOf = ({ options }: Command) => options.filter((flag) => flag.attributeName() === key);
    if (flagsOf(subcommand).length === 0) {
      const names = flagsOf(program).map(({ long }) => long);
      throw usageError(`primlink ${subcommand.name()} does not take ${names.join(" or ")}.`);
    }
    subcommand.setOptionValue(key, value);
  }
}
