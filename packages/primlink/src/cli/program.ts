import { Command, CommanderError } from "commander";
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

const EXAMPLES = `
Examples:
  primlink data.csv                                    sum up the tree
  primlink data.csv --min-size 20 -o tree.svg          draw its large clusters
  primlink vectors.npy -m cosine -o tree.json          save the tree…
  primlink tree.json --height 0.1,0.2                  …and cut it later
  primlink vectors.npy --cut hdbscan --min-size 15     find clusters and noise, with no k
  primlink alleles.tsv --height 4,7,15 --address       nested outbreak clusters
  primlink new.tsv --height 7 --previous old.json      grow a tree, and keep the names
  primlink cases.csv --height 1 -o report.html         one file to send
  primlink path alleles.tsv S12 S40                    why are these together?
  primlink assign alleles.tsv new.tsv --height 7       place new samples

Results go to standard output, or else to --output; all else to standard error.`;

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
    .description("Exact single-linkage clustering: a file in, a dendrogram or its clusters out.")
    .usage("<file> [options]")
    .argument("<file>", FILE)
    .version(BUNDLE.version as string, "-V, --version", "print the version")
    .helpOption("-h, --help", "print this help")
    .addHelpText("after", EXAMPLES)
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
