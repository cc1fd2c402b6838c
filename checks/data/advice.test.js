import { analyse } from "primlink";
import { expect, test } from "vitest";

/** The request with the options of a span such as `kind: "matrix", similarity: true`. A bare name is switched on. */
function following(request, span) {
  const entries = span.includes(":")
    ? Array.from(span.matchAll(/([\w.]+): (\[.*?\]|".*?"|[^,]+)/g), ([, name, value]) => [
        name,
        JSON.parse(value),
      ])
    : [[span, true]];
  const next = { ...request };
  for (const [name, value] of entries) {
    const field = name.includes(".") ? "options" : "read";
    if (name === "metric") next.metric = value;
    else next[field] = { ...next[field], [name]: value };
  }
  return next;
}

/** The heights, if there is a tree, and all that was said against it. */
function run(text, request) {
  return analyse(Buffer.from(text, "latin1"), request).then(
    ({ tree, remarks, dataset }) => ({
      heights: Array.from(tree.heights.subarray(1), (height) => +height.toPrecision(5))
        .sort((a, b) => a - b)
        .join(" "),
      said: [
        ...dataset.warnings,
        ...remarks.flatMap(({ level, text }) => (level === "warning" ? text : [])),
      ].join("\n"),
    }),
    ({ message }) => ({ said: message }),
  );
}

const SIMILAR = { read: { similarity: true } };
const MATRIX = { read: { kind: "matrix" } };
const EDGES = { read: { kind: "edges" } };
const TURNED = { read: { transpose: true } };
const SPARSE = "%%MatrixMarket matrix coordinate real general\n";
const HASHES = ["c3d4e1f00f1e2d30", "c3d4e1f00f1e2d31", "c3d4e1f00f1e2dcf"];

// A file, the request, the remedies to follow in turn, and the right heights. "name → span" fills in a value.
test.each([
  ["id,x,y\na,1,3\nb,2,3\nc,9,3\nd,,3\n", {}, "dropIncomplete", "1 7"],
  ["id,x,y\na,1,3\nb,2,NA\nc,9,3\n", {}, 'exclude → exclude: ["y"]', "1 7"],
  ["id,x,y\na,1,3\nb,2,oops\nc,9,3\n", {}, 'columns → columns: ["x"]', "1 7"],
  ["id,x\na,1\nb,2\nc,9\nd,\n", { metric: "euclidean(x)" }, "dropIncomplete", "1 7"],
  ['id,v\na,"[1,3]"\nb,"[2,3]"\nc,"[9,3]"\nd,\n', {}, "dropIncomplete", "1 7"],
  ['id,v\na,"[1,3]"\nb,"[2,3]"\nc,"[9,3]"\nd,"[nan,3]"\n', {}, "dropIncomplete", "1 7"],
  ['{"v":[1,3]}\n{"v":[2,3]}\n{"v":null}\n{"v":[9,3]}\n', {}, "dropIncomplete", "1 7"],
  ["id,geom\na,POINT (0 50)\nb,POINT EMPTY\nc,POINT (0 51)\n", {}, "dropIncomplete", "111.2"],
  ["id,x,y\na,1,\nb,2,\nc,9,\nd,,4\n", { read: { dropIncomplete: true } }, 'exclude → exclude: ["y"]', "1 7"],
  ["10,1,3\n20,2,3\n3b,9,3\n", {}, 'label: "1"', "1 7"],
  ["Site,North,Plot\nid,x,y\na,1,3\nb,2,3\nc,9,3\n", {}, "skip: 1", "1 7"],
  ["#1.2\n2\t3\nName\tDescription\tp\tq\tr\ng\tna\t1\t2\t9\nh\tna\t3\t3\t3\n", TURNED, "skip: 2", "1 7"],
  ["taxon,101,102,103\na,1,2,9\nb,3,3,3\n", TURNED, "header: true", "1 7"],
  ["id,p,q,r,Total\na,1,2,9,12\nb,3,3,3,9\n", TURNED, 'exclude → exclude: ["Total"]', "1 7"],
  ["id,p,q,r\na,1,2,9\nb,3,3,3\nTotal,4,5,12\n", TURNED, 'exclude: ["Total"]', "1 7"],
  [
    "Geneid,Chr,Start,End,Strand,Length,p,q,r\ng,c1,10,90,+,81,1,2,9\nh,c1,100,190,-,91,3,3,3\n",
    TURNED,
    'exclude: ["Start", "End", "Length"]',
    "1 7",
  ],
  ["id\tx\na\t1,001\nb\t1,002\nc\t1,009\n", {}, 'decimal: "point"', "1 7"],
  ["id\tx\na\t1,001\nb\t1,002\nc\t1,009\n", {}, 'decimal: "comma"', "0.001 0.007"],
  [`id\tx\n${"a\t993.5\n".repeat(1001)}c\t1,000.5\n`, {}, 'decimal: "point"', `${"0 ".repeat(1000)}7`],
  ["id\tx\ty\na\t1 001\t3\nb\t1 002\t3\nc\t1 009\t3\n", {}, 'decimal → decimal: "comma"', "1 7"],
  ["a:1:3\nb:2:3\nc:9:3\n", { read: { header: false } }, 'delimiter → delimiter: ":"', "1 7"],
  ["id,x\nK\xf6ln,1\nb,2\nc,9\n", {}, 'encoding → encoding: "windows-1252"', "1 7"],
  ["land,2020,2021\na,1,3\nb,2,3\nc,9,3\n", {}, "header: true", "1 7"],
  ["0,1,2\n1,3,3\n2,3,3\n9,3,3\n", {}, "header: true", "1 7"],
  ['{"p":[1,2,9],"q":[3,3,3]}', {}, "header: true", "1 7"],
  ['{"p":[1,3],"q":[2,3],"r":[9,3]}', {}, "header: false", "1 7"],
  [
    '[{"id":"a","x":"1","y":3},{"id":"b","x":"2","y":3},{"id":"c","x":"9","y":3}]',
    {},
    'columns → columns: ["x"]',
    "1 7",
  ],
  ['{"a":[[1],[2],[9]],"b":[[5],[6]]}', {}, 'sheet: "a"', "1 7"],
  ['id,u,v\na,"[1,3]","[0,0]"\nb,"[2,3]","[0,0]"\nc,"[9,3]","[0,0]"\n', {}, 'columns: ["u"]', "1 7"],
  ["id,t\na,01/01/2024\nb,02/01/2024\nc,09/01/2024\n", { metric: "days(t)" }, 'dateOrder: "dmy"', "1 7"],
  [
    "id,t\na,01/13/2024\nb,01/14/2024\nc,01/21/2024\n",
    { metric: "days(t)", read: { dateOrder: "dmy" } },
    'dateOrder → dateOrder: "mdy"',
    "1 7",
  ],
  ["id,x,k\na,1,u\nb,2,u\nc,9,u\nd,-,u\n", { metric: "euclidean(x)" }, "dropIncomplete", "1 7"],
  [
    "id,t\na,2024-01-01\nb,2024-01-02\nc,2024-01-09\nd,unknown\n",
    { metric: "days(t)", read: { dropIncomplete: true } },
    'missing → missing: ["unknown"]',
    "1 7",
  ],
  ["id,lat,lon\na,50.5,0.5\nb,51.5,0.5\nc,53.5,0.5\n", {}, 'metric: "haversine"', "111.2 222.39"],
  [
    "id,e,n\na,0.5,50.5\nb,0.5,51.5\nc,0.5,53.5\n",
    { metric: "haversine" },
    'columns: ["n", "e"]',
    "111.2 222.39",
  ],

  ["0,1,8\n1,0,7\n8,7,0\n", {}, 'kind: "matrix"', "1 7"],
  ["1.5\n8.5\n9.5\n7.5\n9\n2\n", {}, 'kind: "matrix"', "1.5 2 7.5"],
  ["1\n2\n9\n16\n", MATRIX, 'kind: "table"', "1 7 7"],
  ["1,3\n2,3\n9,3\n16,3\n", MATRIX, 'kind: "table"', "1 7 7"],
  ["5,6,7\n0,1,8\n1,0,7\n8,7,0\n", MATRIX, "header", "1 7"],
  ["5,0,1,8\n6,1,0,7\n7,8,7,0\n", MATRIX, 'label: "1"', "1 7"],
  ["p,q\n0,1,8\n1,0,7\n8,7,0\n", MATRIX, "skip → skip: 1", "1 7"],
  [",a,b,c\na,100,99,92\nb,99,100,93\nc,92,93,100\n", MATRIX, "similarity", "1 7"],
  [",a,b,c\na,0,1,8\nb,3,0,7\nc,8,7,0\n", {}, 'repeats: "nearest"', "1 7"],
  [",a,b,c\na,0,1,8\nb,3,0,7\nc,8,7,0\n", {}, 'repeats: "mean"', "2 7"],
  [",a,b,c\na,0,99,92\nb,97,0,93\nc,92,93,0\n", {}, "similarity", "2 7"],
  [
    ",a,b,c\na,.5,.4,0\nb,.4,.5,.1\nc,0,.1,.5\n",
    {},
    'kind: "matrix", similarity: true; similarityTop: 0.5',
    "0.1 0.4",
  ],

  ["a a 1\na b 0.9\nb c -0.2\n", EDGES, "similarity", "0.1 1.2"],
  ["a b 99\nb c 93\n", {}, "similarity: true", "1 7"],
  ["a b 4\nb c 1\n", SIMILAR, "similarityTop: 5", "1 4"],
  ["a b 999\nb c 993\n", SIMILAR, "similarityTop: 1000", "1 7"],
  ["a a 50\nb b 50\na b 49\nb c 43\n", SIMILAR, "similarityTop: 50", "1 7"],
  ["p,q,phi\na,a,.5\na,b,.4\nb,b,.5\nb,c,.1\nc,c,.5\n", SIMILAR, "similarityTop: 0.5", "0.1 0.4"],
  [
    "INDV1,INDV2,N_AaAa,RELATEDNESS_PHI\na,a,9,.5\na,b,7,.4\nb,b,9,.5\nb,c,2,.1\n",
    {},
    'kind: "edges", columns: ["INDV1", "INDV2", "RELATEDNESS_PHI"], similarity: true, similarityTop: 0.5',
    "0.1 0.4",
  ],
  ["a b 1\nb a 3\nb c 7\n", {}, 'repeats: "nearest"', "1 7"],
  ["name1,name2,ratio\na,b,99\nb,c,53\n", {}, "similarity: true", "1 47"],
  ["a,b,jaro_winkler\np,q,0.9\nq,r,0.3\n", {}, "similarity: true", "0.1 0.7"],
  ["left_id,right_id,p\na,b,0.9\nb,c,0.3\n", {}, "similarity: true", "0.1 0.7"],
  [
    "a\tb\t0.9\t300\t1e-50\t500\na\tc\t0.3\t290\t1e-9\t80\nb\tc\t0.2\t280\t1e-5\t60\n",
    {},
    'kind: "edges", columns: ["1-3"], similarity: true',
    "0.1 0.7",
  ],
  [
    "rec_id_1,rec_id_2,name,city\n0,1,0.9,1\n0,2,0.3,0\n1,2,0.2,1\n",
    {},
    'kind: "edges", columns: ["1-3"], similarity: true',
    "0.1 0.7",
  ],
  ["101\t101\n101\t205\n101\t309\n412\t412\n412\t577\n", {}, 'kind: "edges"', "0 0 0 Infinity"],
  ["0 1\n0 2\n1 2\n2 3\n4 5\n", {}, 'kind: "edges"', "0 0 0 0 Infinity"],
  ["0 1 3\n1 2 7\n2 3 4\n3 4 9\n", { read: { name: "a.edgelist" } }, 'kind: "edges"', "3 4 7 9"],
  [
    "day,patient,contact,minutes\nMon,1041,2377,1\nTue,1041,3120,8\nWed,2377,3120,7\nThu,3120,4988,5\n",
    {},
    'kind: "edges", columns: ["2-4"]',
    "1 5 7",
  ],

  [`${SPARSE}3 3 2\n2 1 1\n3 2 7\n`, {}, 'kind: "matrix"', "1 7"],
  [`${SPARSE}3 3 2\n2 1 0.9\n3 2 0.3\n`, {}, 'kind: "matrix", similarity: true', "0.1 0.7"],
  [`${SPARSE}3 2 3\n1 1 1\n2 1 2\n3 1 9\n`, MATRIX, 'kind: "table"', "1 7"],
  [`${SPARSE}3 2 4\n1 1 1\n2 1 2\n3 1 9\n3 2 1\n`, { metric: "hamming" }, 'metric: "jaccard"', "0 0.5"],
  ["#FPS1\n01\ta\n03\tb\nff\tc\n", { metric: "euclidean" }, 'metric: "hamming"', "1 6"],
  ["#FPS1\n01\ta\n03\tb\nff\tc\n", { metric: "euclidean" }, 'metric: "jaccard"', "0.5 0.75"],
  [`file,phash\n${HASHES.map((hash, at) => `f${at},${hash}\n`).join("")}`, {}, 'metric: "hamming"', "1 7"],
  [
    `file,code\n${HASHES.map((hash, at) => `f${at},${hash}\n`).join("")}`,
    { metric: "hamming(code)" },
    "hamming.hex",
    "1 7",
  ],
  [`${SPARSE}3 2 3\n1 1 1\n2 1 5\n3 2 2\n`, { metric: "jaccard" }, 'metric: "cosine"', "0 1"],
  ["id,x,y\na,0,0\nb,0,0\nc,0,1\nd,1,1\n", { metric: "jaccard" }, 'jaccard.ifMissing: "far"', "0.5 1 1"],

  ["id,p,q,r\na,1,1,1\nb,1,2,LNF\nc,3,3,2\n", { read: { kind: "table" } }, 'kind: "profiles"', "1 2"],
  ["FILE,p,q,r\na,1,1,1\nb,1,2,1\nc,3,3,2\nd,LNF,LNF,1\n", {}, "minCalled: 0.95", "1 3"],
  ["FILE,p,q,r\na,1,1,1\nb,1,2,1\nc,3,3,2\n", { metric: "euclidean" }, 'metric: "hamming"', "1 3"],
  ["FILE,p,q\na,1,3\nb,2,3\nc,9,3\n", { metric: "euclidean" }, 'kind: "table"', "1 7"],
  [">a\nMKLVWE\n>b\nMKLVWD\n>c\nMRIVYD\n", {}, "countAll", "1 3"],
  [">a\nACGT\n>b\nACGA\n>c\nTTTA\n", { metric: "euclidean" }, 'metric: "hamming"', "1 3"],

  ["name\nkitten\nsitten\nsitting\n", { metric: "levenshtein" }, "header: true", "1 2"],
  [
    "id,name\n1,kitten\n2,sitten\n3,sitting\n",
    { metric: "levenshtein" },
    'columns → columns: ["name"]',
    "1 2",
  ],
  [
    "Lee, Jonathan\nLi, Jonathan\nWu, Jonathon\n",
    { metric: "levenshtein", read: { name: "a.csv" } },
    'kind: "lines"',
    "2 3",
  ],
  [
    "maker,model\nx,kitten\nx,sitten\ny,sitting\n",
    { metric: "levenshtein", read: { name: "a.csv" } },
    'header: true; columns: ["model"]',
    "1 2",
  ],
])("file %# comes right by the options that are offered", async (text, request, remedies, heights) => {
  let next = request;
  for (const remedy of remedies.split("; ")) {
    const [offered, given = offered] = remedy.split(" → ");
    expect((await run(text, next)).said).toContain(`\`${offered}\``);
    next = following(next, given);
  }
  expect(await run(text, next)).toMatchObject({ heights });
});

// What a message says in words: the file and the request, the words, and the file or the metric after following them.
test.each([
  [
    "0 1 {'weight': 1.0}\n1 2 {'weight': 7.0}\n",
    {},
    "write_weighted_edgelist",
    { text: "0 1 1.0\n1 2 7.0\n", ...EDGES },
    "1 7",
  ],
  [
    "3\n2\n3\n1 1 1\n2 1 2\n3 1 9\n",
    {},
    SPARSE.trim(),
    { text: `${SPARSE}3 2 3\n1 1 1\n2 1 2\n3 1 9\n` },
    "1 7",
  ],
  [`${SPARSE}3 2 3\n1 1 1\n2 1 2\n3 1 9\n`, { read: { skip: 2 } }, "Leave out `skip`", { read: {} }, "1 7"],
  [
    '{"matrix_type":"dense","rows":[],"columns":[],"data":[]}',
    {},
    "Convert it to TSV",
    {
      text: "# Constructed from biom file\n#OTU ID\tp\tq\tr\ttaxonomy\na\t1.0\t2.0\t9.0\tk__B\nb\t3.0\t3.0\t3.0\tk__A\n",
      ...TURNED,
    },
    "1 7",
  ],
  [
    "query,ref,sim\n-,(id),-\na,b,99\nb,c,93\n",
    SIMILAR,
    "row of units, remove it",
    { text: "query,ref,sim\na,b,99\nb,c,93\n" },
    "1 7",
  ],
  ["from,to\na,b\nfrom,to\nb,c\n", EDGES, "header is repeated here", { text: "from,to\na,b\nb,c\n" }, "0 0"],
  [
    "id,x,y\na,1,0\nb,4,0\nc,4,4\n",
    { metric: "jaccard" },
    "use ml:tanimoto",
    { metric: "ml:tanimoto" },
    "0.5 0.75",
  ],
  [
    "id,t\na,2024-01-01\nb,2024-01-02\nc,\n",
    { metric: "days(t)" },
    "ifMissing to far",
    { metric: 'days(t, ifMissing="far")' },
    "1 Infinity",
  ],
  [
    "id,k\na,u\nb,u\nc,\nd,\n",
    { metric: 'category(k, ifMissing="error")' },
    "ifMissing to own",
    { metric: 'category(k, ifMissing="own")' },
    "0 0 1",
  ],
  [
    "id,p\na,x1\nb,x2\nc,\nd,\n",
    { metric: "levenshtein(p)" },
    "ifMissing",
    { metric: 'levenshtein(p, ifMissing="far")' },
    "1 Infinity Infinity",
  ],
  [
    "id_a,id_b,score\n0,0,0.9\n0,1,0.2\n1,1,0.7\n1,2,0.95\n",
    SIMILAR,
    "give those of one a prefix",
    { text: "id_a,id_b,score\n0,b0,0.9\n0,b1,0.2\n1,b1,0.7\n1,b2,0.95\n" },
    "0.05 0.1 0.3 0.8",
  ],
  [
    "InputID,TargetID,Distance\n1,1,1\n1,2,7\n2,1,3\n2,2,9\n",
    EDGES,
    "give those of one a prefix",
    { text: "InputID,TargetID,Distance\n1,t1,1\n1,t2,7\n2,t1,3\n2,t2,9\n" },
    "1 3 7",
  ],
])("file %# comes right by what a message says", async (text, request, words, after, heights) => {
  expect((await run(text, request)).said).toContain(words);
  const { text: mended = text, ...changes } = after;
  expect(await run(mended, { ...request, ...changes })).toMatchObject({ heights });
});
