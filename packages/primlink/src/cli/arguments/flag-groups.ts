import type { CutOptions } from "@primlink/core";
import { INPUT_KINDS } from "@primlink/read";
import { Option } from "commander";
import type { Flags } from "./flags.js";
import {
  each,
  listOf,
  parseCount,
  parseHeight,
  parseOffset,
  parseSetting,
  parseShare,
  type Setting,
} from "./values.js";

/** Flags by the heading that they have in the help. */
export type FlagGroups = Readonly<Record<string, readonly Option[]>>;

function flag<Value>(syntax: string, help: string, parse?: (text: string, earlier: Value) => Value): Option {
  const option = new Option(syntax, help);
  return parse ? option.argParser(parse) : option;
}

/** Makes a flag add to a list that other flags share, which keeps the order in which they were typed. */
function into(list: keyof Flags, option: Option): Option {
  return Object.assign(option, { attributeName: () => list });
}

/** A flag that is short for `--option key=value`. */
function shorthand(key: string, syntax: string, help: string): Option {
  const parse = each((text?: string): Setting => [key, text ?? true]);
  return into("settings", flag(syntax, help, parse));
}

const asK = (text: string): CutOptions => ({ k: parseCount(text) });
const asHeight = (text: string): CutOptions => ({ height: parseHeight(text) });

/** The flag that every command takes. */
export const PLUGIN = flag(
  "--plugin <package|path>",
  "load more readers, metrics, engines, cuts and formats",
  each(String),
);

/** The flags that ask for cuts. */
export const CUTTING = [
  into("cuts", flag("-k, --k <3,5>", "cut into so many clusters", listOf(asK))),
  into(
    "cuts",
    flag("--height <4,7,15>", "cut at these heights; merges at a height are joined", listOf(asHeight)),
  ),
  flag(
    "--min-size <33>",
    "keep only splits whose smaller side has this many items; alone, or with --k or --height",
    listOf(parseCount),
  ),
  flag("--noise", "with --min-size, mark the items shed on the way as -1"),
  flag(
    "--cut <name>",
    "hdbscan (with --min-size), dbscan (with --height and --min-samples), genie (with --k), or a plugin's",
  ),
];

/** The flags that go with the cuts, but not in `primlink assign`. */
export const AFTER_CUTTING = [
  flag("--fill-noise", "give each item of noise the cluster of its nearest clustered item"),
  flag("--truth <column>", "a column of known groups, to score the cuts and find the best height"),
  flag("--focus <label>", "keep only the clusters that hold this item; repeatable", each(String)),
  flag(
    "--previous <file>",
    "grow this saved tree and keep its clusters' names; or take the names from a table",
  ),
];

/** The flags that say how to write a tree, and where. */
export const WRITING = [
  flag(
    "-f, --format <name>",
    "summary, clusters, rows, newick, json, svg, html, overview, levels, distances, changes, graphml, linkage, edges, or a plugin's (default: clusters with a cut, summary without)",
  ),
  flag(
    "-o, --output <file>",
    "write here; repeatable; the format follows the ending: .txt .csv .tsv .jsonl .parquet .nwk .json .svg .html .overview.csv .levels.csv .distances.tsv .changes.csv .graphml .linkage.csv .edges.csv",
    each(String),
  ),
  shorthand(
    "rows.keep",
    "--keep <which>",
    "write the input's own rows, also to .csv and .tsv: all, with their clusters; or of each cluster the first, last, typical, max:COLUMN or min:COLUMN",
  ),
  shorthand("address", "--address", "add a column that nests the cuts, such as 1.2.3"),
  shorthand("layout", "--layout <name>", "draw the SVG vertical, horizontal, radial or condensed"),
  shorthand("color-by", "--color-by <column>", "colour the SVG and the report by a column of metadata"),
  flag("--metadata <file>", "a table to join to the items by label; repeatable", each(String)),
  flag("--metadata-key <column>", "its column of labels (default: detected)"),
  flag("--metadata-sheet <name>", "its sheet, if it is a workbook"),
  flag(
    "--show <a,b|all>",
    "put these columns in the report and the tables, even if they are measured",
    listOf(String),
  ),
  flag(
    "--subtree <label>",
    "keep only the smallest subtree that holds these items; give it twice or more",
    each(String),
  ),
];

/** The flags that only `primlink assign` takes. */
export const ASSIGNING = [
  flag("--tree <file>", "the tree of <file>, saved as JSON, so that it is not built again"),
  flag("-o, --output <file>", "write the CSV here", each(String)),
  flag("--no-guard", "put no ' before labels that a spreadsheet would run as formulas"),
];

/** The flags that say how to build a tree. */
export const CLUSTERING = [
  flag(
    "-m, --metric <name|expression>",
    `euclidean, cosine, hamming, haversine, jaccard, gower, shingles, tfidf, levenshtein …, a plugin's, or a composition such as "haversine(lat, lon) / 10 + days(onset) / 7" (default: what suits the file)`,
  ),
  flag(
    "--min-samples <count>",
    "cluster on the mutual reachability, as HDBSCAN* does; an item counts itself (default: --min-size with --cut hdbscan)",
    parseCount,
  ),
  flag(
    "--shared-neighbours <count>",
    "cluster by how many of their so many nearest items two items share, which evens out the density of embeddings",
    parseCount,
  ),
  flag(
    "--max-height <height>",
    "find only the merges up to this height, which is faster (default: the highest cut, if the outputs need no more)",
    parseHeight,
  ),
  flag("--engine <name>", 'one that "primlink plugins" lists (default: the fastest for the data)'),
  flag("--threads <count>", "the most threads to use (default: one per core)", parseCount),
  flag("--start <label>", "the item at which Prim's order starts (default: the first)"),
  into(
    "settings",
    flag(
      "-O, --option <[name.]key=value>",
      'set an option of the metric, engine, cut or format; "primlink plugins" lists them',
      each(parseSetting),
    ),
  ),
];

/** The flags that say how to read a file. Each is the option of `read` that has its name. */
export const READING = [
  flag("--input <kind>", `${INPUT_KINDS.join(", ")}, or a reader's name (default: detected)`),
  flag("--sheet <name>", "the sheet of a workbook, or the array of an .npz"),
  flag("--label <column>", "the column of labels, by name or number"),
  flag("--no-label", "no column holds labels"),
  flag("--labels <file>", "a file of labels, one per line"),
  flag("--columns <a,b,3-7>", "the columns to use, by name, number or range", listOf(String)),
  flag("--exclude <a,b,3-7>", "the columns to leave out", listOf(String)),
  flag("--similarity", "the values of a matrix or pair list rise with likeness"),
  flag("--no-similarity", "they are distances"),
  flag(
    "--similarity-top <value>",
    "the similarity of equal items (default: 1, or 100 where values pass 1)",
    parseHeight,
  ),
  flag("--standardize", "scale each column to mean 0 and standard deviation 1"),
  flag("--header", "the first row names the columns"),
  flag("--no-header", "the first row is data"),
  flag("--skip <lines>", "pass over so many lines first", parseOffset),
  flag("--delimiter <mark>", "comma, tab, semicolon, space, or one character"),
  flag("--decimal <mark>", "point or comma"),
  flag("--date-order <order>", "dmy, mdy or ymd, for dates such as 03/04/2021"),
  flag("--encoding <name>", "such as utf-8, utf-16le or windows-1252"),
  flag("--missing <a,b>", "the cells that mean no value, in place of the usual ones", listOf(String)),
  flag("--min-called <share>", "drop samples with less than this share of calls", parseShare),
  flag("--drop-incomplete", "leave out rows that lack a feature or a geometry, and list them"),
  flag("--repeats <rule>", "nearest or mean, for a pair that is listed with several values"),
  flag("--transpose", "the items are the columns"),
  flag("--count-all", "in an alignment, count gaps and every letter"),
];

/** Drops the line on how a file was read, and the progress bar. */
export const QUIET = flag("-q, --quiet", "print only results, warnings and errors");
