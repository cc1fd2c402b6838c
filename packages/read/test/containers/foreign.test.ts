import { expect, test } from "vitest";
import { read } from "../../src/index.js";
import { expectRefusal, readRows } from "../support.js";

const VCF =
  "##fileformat=VCFv4.2\n#CHROM\tPOS\tID\tREF\tALT\tQUAL\nc\t100\t.\tA\tG\t50\nc\t500\t.\tA\tG\t60\n";
const READ = "r1\t0\tchr1\t100\t60\t4M\t*\t0\t0\tACGT\tIIII\n";

test.each([
  ["VCF", VCF],
  ["VCF", VCF.slice(VCF.indexOf("#CHROM"))],
  ["SAM", `@HD\tVN:1.6\n${READ}`],
  ["SAM", READ + READ],
  ["GFF", "##gff-version 3\nc\t.\tgene\t1\t90\t.\t+\t.\tID=a\n"],
  ["GTF", 'c\thavana\tgene\t1\t90\t.\t+\t.\tgene_id "a";\n'],
  ["BED", "track name=peaks\nchr1\t10\t20\nchr2\t30\t40\n"],
  ["BED", "browser position chr1:1-9\nchr1\t10\t20\n"],
  ["wiggle", "variableStep chrom=chr1\n10 0.5\n20 0.7\n"],
  ["FASTQ", "@r1\nACGT\n+\n1234\n"],
  ["GenBank", "LOCUS       X1   40 bp    DNA\nORIGIN\n 1 acgt\n"],
  ["Stockholm", "# STOCKHOLM 1.0\na ACGT\nb ACGA\n//\n"],
  ["Clustal", "CLUSTAL W (1.83) multiple sequence alignment\n\na ACGT 4\nb ACGA 4\n"],
  ["PDB", "ATOM      1  N   MET A   1      27.340  24.430   2.614\n"],
  ["SDF", "water\n  tool\n\n  3  2  0  0  0  0  0  0  0  0999 V2000\n"],
  ["GML", 'Creator "x"\ngraph\n[\n node [ id 1 ]\n]\n'],
  ["DOT", "digraph G {\n a -> b\n}\n"],
  ["Pajek", '*Vertices 2\n1 "a"\n2 "b"\n*Edges\n1 2 1\n'],
  ["DIMACS", "c a graph\np edge 3 2\ne 1 2\ne 2 3\n"],
  ["PLY", "ply\nformat ascii 1.0\nend_header\n0 0 0\n1 1 1\n"],
  ["TSPLIB", "NAME: t\nTYPE: TSP\nNODE_COORD_SECTION\n1 5 5\n2 6 9\nEOF\n"],
  ["XML", '<?xml version="1.0"?>\n<a>\n1 2\n3 4\n</a>\n'],
  ["HTML", "<table><tr><td>1</td></tr></table>\n"],
  ["Newick", "((a:1,b:2):1,c:3);\n"],
  ["Newick", "((1,2),(3,4));\n"],
  ["HapMap", "rs#\talleles\tchrom\tpos\ts1\nr1\tA/C\t1\t100\tAA\n"],
  ["GFA", "H\tVN:Z:1.0\nS\t1\tACGT\n"],
  ["NetworkX", "0 1 {}\n1 2 {}\n"],
  ["SQL", "-- A dump\nINSERT INTO t VALUES (1,2,3);\n"],
  ["BIOM", '{"matrix_type": "sparse", "rows": [], "columns": [], "data": [[0, 1, 5], [1, 0, 2]]}'],
  ["SQLite", "SQLite format 3\0"],
])("refuses %s by name", async (name, text) => {
  await expectRefusal(read(text), "BAD_FILE", name);
  await expectRefusal(read(text.replaceAll("\n", "\r\n"), { kind: "table" }), "BAD_FILE", name);
});

test("refuses BED by its ending, and VCF even without its first line", async () => {
  await expectRefusal(read("chr1\t10\t20\nchr2\t30\t40\n", { name: "a.bed" }), "BAD_FILE", "BED");
  await expectRefusal(read(VCF, { skip: 1 }), "BAD_FILE", "VCF");
});

test("goes on for one who names the columns, or skips to the points", async () => {
  expect(await readRows(VCF, { columns: ["POS"] })).toEqual([[100], [500]]);
  expect(await readRows("ply\nformat ascii 1.0\nend_header\n0 0 5\n1 1 1\n", { skip: 3 })).toEqual([
    [0, 0, 5],
    [1, 1, 1],
  ]);
});

test.each([
  "track,length\na,1\nb,2\n",
  "graph\tnodes\na\t1\nb\t2\n",
  "<5,>5\n1,2\n3,4\n",
  "HEADER,x\na,1\nb,2\n",
])("takes %j for a table", async (text) => expect((await read(text)).size).toBe(2));

test("reads ARFF, in which a class of numbers is no measurement", async () => {
  const text =
    "% Points\n@RELATION r\n@attribute 'the x' REAL\n@attribute y numeric\n@attribute class {1,2}\n@attribute note string\n@DATA\n1.5,2,1,'a, \\'b'\n3, 4,2,c\n?,5,2,d\n";
  const { items, metadata, account, labels } = await read(text, { dropIncomplete: true, keepMetadata: true });
  expect([[...items.data], account.used, labels, metadata[0].texts]).toEqual([
    [1.5, 2, 3, 4],
    ["the x", "y"],
    ["a, 'b", "c"],
    ["1", "2"],
  ]);
  await expectRefusal(read(text), "BAD_CELL", "Line 10", "`dropIncomplete`");
});

test.each(["track name=a\nb\n", "graph [a]\nb\n", "@jo hi\nhello\n+1\nyes\n", "@relation x\nb\n"])(
  "takes %j for lines, under a metric of strings",
  async (text) => expect((await read(text, { takes: "strings" })).items).toEqual(text.trim().split("\n")),
);
