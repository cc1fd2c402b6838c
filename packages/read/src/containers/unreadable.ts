import { badFile } from "../errors.js";
import type { Context } from "../reading.js";
import { signatureOf } from "../stream/unpack.js";

const AS_ALIGNMENT = "Save its samples as a FASTA alignment, or their distances as a matrix";

/** Files that people try, by their first bytes in hexadecimal, and what to do instead. */
const UNREADABLE: readonly (readonly [RegExp, string])[] = [
  [
    /^504b0304/,
    "a zip archive (.zip, .xlsx, .ods or .npz) that no loaded reader takes. Unpack it, or save the sheet as CSV",
  ],
  [
    /^d0cf11e0/,
    "an Excel workbook that is encrypted, or in the old .xls format. Save it as .xlsx with no password, or as CSV",
  ],
  [/^5041523115/, "a Parquet file. Load the reader @primlink/read-parquet, or save it as CSV or .npy"],
  [/^4152524f573100/, "an Arrow file. Load the reader @primlink/read-arrow, or save it as CSV or .npy"],
  [
    /^(42414d01|4352414d0)/,
    "a BAM or CRAM file, which holds reads. Call the samples, and give their alignment as FASTA",
  ],
  [/^42434602/, `a BCF file. ${AS_ALIGNMENT}`],
  [/^53514c69746520666f726d6174/, "an SQLite database. Export the table as CSV"],
  [/^4d41544c414220.{6}204d41542d/, "a MATLAB file. Save the array as CSV"],
  [/^0000270a0{40}/, "a shapefile. Save its points as GeoJSON"],
  [/^(89504e47|ffd8ff)/, "an image. Give a hash or an embedding for each image"],
  [/^255044462d/, "a PDF document. Save its table as CSV"],
  [/^89484446/, "an HDF5 file. Save the array as .npy"],
  [/^(52445[8a]3.0a)?580a0000/, "saved R data. Write it with write.csv"],
  [/^800[2-5]/, "a Python pickle. Save it as CSV or .npy"],
  [/^(425a683.314159|fd377a58|28b52ffd)/, "packed with bzip2, xz or zstd. Unpack it, or use gzip"],
  [/^1f8b/, "gzipped twice. Unpack it once"],
  [/^(fffe0000|0000feff)/, "UTF-32 text. Save it as UTF-8"],
];

/** Refuses, by name, a format that is known and that no container took. */
export function checkReadable(head: Uint8Array): void {
  const signature = signatureOf(head);
  const unreadable = UNREADABLE.find(([pattern]) => pattern.test(signature));
  if (unreadable) throw badFile(`This is ${unreadable[1]}.`);
}

const AS_PAIRS = "Save its edges as CSV: two items and their distance in each row";
const BANNER = '"%%MatrixMarket matrix coordinate real general"';
const AS_POINTS = "Save its points as CSV";
const AS_FASTA = "Save its sequences as FASTA";
const AS_INTERVALS =
  "whose rows are stretches of a genome, not items with measurements. Save the columns to measure as CSV, under a header";

/** Texts that say what they are and would pass for a table, by how they begin. */
const FOREIGN: readonly (readonly [RegExp, string])[] = [
  [
    /^##fileformat=VCF|^(##.*\n)*#CHROM\tPOS\tID\t/,
    `a VCF file, whose rows are sites, not samples. ${AS_ALIGNMENT}`,
  ],
  [/^rs#\talleles\tchrom\tpos\t/, `a HapMap file, whose rows are sites, not samples. ${AS_ALIGNMENT}`],
  [/^H\tVN:Z:/, `an assembly graph in GFA. ${AS_FASTA}`],
  [
    /^@(HD|SQ|RG|PG)\t[A-Z]{2}:|^\S+\t\d+\t\S+\t\d+\t\d+\t(\d+[MIDNSHPX=])+\t\S+\t\d+\t-?\d+\t/,
    "a SAM file, which holds reads. Call the samples, and give their alignment as FASTA",
  ],
  [
    /^##gff-version|^#!genome-build|^(#.*\n)*([^\t\n]+\t){3}\d+\t\d+\t\S+\t[-+.?]\t[012.]\t\w+[= ]/,
    `a GFF or GTF file, ${AS_INTERVALS}`,
  ],
  [/^@\S.*\n([A-Z.]+|[acgtunACGTUN.]+)\n\+.*\n[!-~]+(\n|$)/, `a FASTQ file. ${AS_FASTA}`],
  [/^(LOCUS {3,}\S+ +\d+ (bp|aa)|ID {3}\S+.*\d+ (BP|AA)\.)/, `a GenBank or EMBL file. ${AS_FASTA}`],
  [
    /^(# STOCKHOLM \d|(CLUSTAL|MUSCLE) .*alignment|##maf\b|#mega\b|#FormatVersion Mauve)/i,
    `an alignment in the Stockholm, Clustal, MAF, MEGA or XMFA format. ${AS_FASTA}`,
  ],
  [
    /^(HEADER {4}|CRYST1 +\d|(ATOM {2}|HETATM) *\d+ +[A-Z]|data_\S+\n(#.*\n)*(_|loop_))|^(.*\n){3}.* V[23]000 *\n/,
    "a molecule in the PDB, CIF or SDF format. Save its atoms as CSV, or fingerprints as FPS",
  ],
  [
    /^(ply\nformat |C?OFF\n(#.*\n)*\d+ \d+|# \.PCD v|# vtk DataFile|ncols +\d+\nnrows )/,
    `a mesh, a cloud or a raster in the PLY, OFF, PCD, VTK or ESRI format. ${AS_POINTS}`,
  ],
  [/^([A-Z_]+ *:.*\n)+(NODE_COORD|EDGE_WEIGHT)_SECTION/, `a TSPLIB file. ${AS_POINTS}`],
  [
    /^##fileformat=/,
    "in a format that its first line names, and that no loaded reader takes. Save it as CSV",
  ],
];

/** The same for those with which a line of text may begin too. */
const LIKE_PROSE: readonly (readonly [RegExp, string])[] = [
  [
    /^(#.*\n)*(track[ \t]+\w+=|browser[ \t]+(position|hide|pack|dense|full)\b|(variable|fixed)Step\s+chrom=)/,
    `a BED or wiggle track, ${AS_INTERVALS}`,
  ],
  [/^(#.*\n|(Creator|Version) .*\n)*graph\s*\[/, `a graph in GML. ${AS_PAIRS}`],
  [/^((\/\/|#).*\n)*(strict\s+)?(di)?graph\s*("[^"\n]*"|\w*)\s*\{/, `a graph in DOT. ${AS_PAIRS}`],
  [
    /^(%.*\n)*(\*(Network\b|Vertices\s+\d)|dl[\s,]+n\s*=|nodedef>)|^(c( .*)?\n)*p (edge|sp|col) +\d+ +\d+/i,
    `a graph in the Pajek, UCINET, GDF or DIMACS format. ${AS_PAIRS}`,
  ],
  [
    /^<(\?xml|!--|!doctype|[a-z][\w:]*(\s+[\w:-]+\s*=|>\s*<))/i,
    "XML or HTML. Save its table as CSV, its points as GeoJSON, or its graph as rows of two items and their distance",
  ],
  [
    /^(\[&\w\]\s*)?(\(\s*)+[^\n,()]*:[\d.e-]+\s*[,)]|^\((?=[^\n]*,)[^\n]*\)[^\n,()]*;\s*$/,
    "a tree in Newick, which is a result. Give the file that was clustered, or a tree saved as JSON",
  ],
  [
    /^(#.*\n)*[^\s,;{]+ [^\s,;{]+ \{('\w+': .*)?\}\r?(\n|$)/,
    "an edge list of NetworkX, with its attributes in braces. Save it with write_weighted_edgelist",
  ],
  [
    /^(\d+\r?\n){3}\d+ \d+ \d+\r?\n/,
    `a bag of words in the UCI format. Put its three counts on one line, and ${BANNER} above them`,
  ],
  [
    /^(\{\\rtf|%!PS|BEGIN:V(CARD|CALENDAR)|(--.*\n+)*(CREATE TABLE|INSERT INTO) )/,
    "RTF, PostScript, vCard, iCalendar or SQL. Save its table as CSV",
  ],
];

/** Refuses, by name, a text in a format that is known. One who names its columns has looked inside, and may go on. */
export function checkNotForeign(head: string, { name = "", takes, columns, fields }: Context): void {
  if (columns || (takes === "records" && namesFields(fields))) return;
  const start = head.slice(0, 1 << 16).trimStart();
  const found = [...FOREIGN, ...(takes === "strings" ? [] : LIKE_PROSE)].find(([pattern]) =>
    pattern.test(start),
  );
  if (found) throw badFile(`This is ${found[1]}.`);
  if (
    /\.mtx(\.gz)?$/i.test(name) &&
    /^(%.*\n)*\s*\d+ +\d+ +[1-9]\d* *\n\s*[1-9]\d* +[1-9]\d*( +\S+)? *(\n|$)/.test(start)
  )
    throw badFile(`This Matrix Market file lacks its first line. Add one, such as ${BANNER}.`);
  if (/\.(bed|bedgraph|narrowPeak|broadPeak)(\.gz)?$/i.test(name) && /^\S+\s+\d+\s+\d+(\s|$)/m.test(start))
    throw badFile(`This is a BED file, ${AS_INTERVALS}.`);
}

function namesFields(fields: Context["fields"]): boolean {
  try {
    return fields?.([]) !== undefined;
  } catch {
    return true;
  }
}
