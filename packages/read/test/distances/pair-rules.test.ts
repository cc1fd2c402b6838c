import { expect, test } from "vitest";
import { read } from "../../src/index.js";
import { distancesOf, expectRefusal, lines, questionFrom } from "../support.js";

/** Takes the first answer to each question, until the file is read. */
async function readByAdvice(text, options = {}, asked = 0) {
  return read(text, options).then(
    (dataset) => ({ ...dataset, asked }),
    (error) => {
      if (!error.question || asked > 2) throw error;
      return readByAdvice(text, { ...options, ...error.question.choices[0].options }, asked + 1);
    },
  );
}

const CHAIN = [
  [11, 12, 0.1],
  [12, 13, 0.3],
  [11, 14, 0.2],
  [14, 15, 0.4],
];
const listOf = (header, spell) => `${header}\n${lines(4, (at) => spell(...CHAIN[at], at))}`;
const like = (distance) => (1 - distance).toFixed(1);

test.each([
  listOf("InputID,TargetID,Distance", (a, b, d) => `${a},${b},${d}`),
  listOf("fid,id,neighbor_id,rank,dist_km", (a, b, d, at) => `${at},${a},${b},${at % 2},${d}`),
  listOf("left_id,right_id,year,match_score", (a, b, d) => `${a},${b},2020,${like(d)}`),
  listOf("_id,ltable_id,rtable_id,_sim_score", (a, b, d, at) => `${at},${a},${b},${like(d)}`),
  listOf("n,weight,p,q,r,s,rec_id_1,rec_id_2,similarity", (a, b, d) => `5,2.5,1,2,3,4,${a},${b},${like(d)}`),
  listOf("index_x,index_y,name_distance,cosine_similarity", (a, b, d) => `${a},${b},3,${like(d)}`),
  listOf("CHR_A BP_A SNP_A CHR_B BP_B SNP_B R2", (a, b, d) => `1 ${a}00 rs${a} 1 ${b}00 rs${b} ${like(d)}`),
  listOf("#IID1\tIID2\tNSNP\tHETHET\tPI_HAT", (a, b, d) => `${a}\t${b}\t41000\t0.08\t${like(d)}`),
  listOf("sample1,sample2,SNPs,relatedness", (a, b, d) => `s${a},s${b},41000,${like(d)}`),
  listOf("Ref_file\tQuery_file\tANI\tAlign_fraction_ref", (a, b, d) => `g${a}\tg${b}\t${100 - d}\t80.5`),
  listOf("qseqid,sseqid,length,pident", (a, b, d) => `${a},${b},310,${100 - d}`),
  listOf("shop,rival,distance,open", (a, b, d) => `${a},${b},${d},1`),
  listOf("distance,from,to", (a, b, d) => `${d},${a},${b}`),
])("comes to the right pairs and values in %j", async (text) => {
  const dataset = await readByAdvice(text);
  expect([dataset.kind, dataset.warnings]).toEqual(["edges", []]);
  expect([...dataset.dissimilarity.geometry.edges.heights].sort()).toEqual([0.1, 0.2, 0.3, 0.4]);
});

test.each(["N_SNP,other", "snps,other", "age_diff,other", "dist_rank,other", "geo_dist,score"])(
  "asks which of %s is the value",
  async (names) => {
    const text = listOf(`id1,id2,${names}`, (a, b, d) => `s${a},s${b},7,${d}`);
    for (const options of [{}, { kind: "edges" }])
      expect((await questionFrom(read(text, options))).choices.length).toBeGreaterThan(1);
  },
);

test("takes numbers that list each pair both ways for pairs, among other columns", async () => {
  const text = `run,k,p,q,v\n${lines(8, (at) => {
    const [a, b, d] = CHAIN[at >> 1];
    return `x,0.5,${at % 2 ? [a, b] : [b, a]},${d}`;
  })}`;
  expect((await questionFrom(read(text))).choices.map(({ options }) => options.columns)).toContainEqual([
    "3-5",
  ]);
});

test.each([
  "a\ta\na\tb\nb\tc\nd\te\n",
  "a b\nb c\nd e\n",
  "file1,file2\na,b\nb,c\nd,e\n",
  ",source,target\n0,a,b\n1,b,c\n2,d,e\n",
  "# FromNodeId\tToNodeId\n1\t2\n2\t3\n4\t5\n",
  "from,to,type\na,b,x\nb,c,x\nd,e,y\n",
  '[["a","b"],["b","c"],["d","e"]]',
])("reads %j as pairs at distance 0", async (text) => {
  for (const options of [{}, { kind: "edges" }])
    expect(distancesOf(await readByAdvice(text, options))[1]).toEqual([0, 0, 0, Infinity, Infinity]);
});

test("does not lose a first pair whose items come only once", async () => {
  const rest = "s3,s4\ns3,s5\ns3,s6\ns4,s5\n";
  expect((await readByAdvice(`s1,s2\n${rest}`)).size).toBe(6);
  await expectRefusal(read(`oak,elm\n${rest}`), "AMBIGUOUS_INPUT", "`header: false`");
  await expectRefusal(
    read("oak ash\nelm yew\nelm fir\nelm box\n", { kind: "edges" }),
    "AMBIGUOUS_INPUT",
    "header",
  );
  expect((await read("1 2\n2 3\n", { kind: "edges" })).size).toBe(3);
});

test.each([
  "id,parent_id,x,y\n1,0,0.5,1\n2,1,1.5,2\n3,1,3,3.5\n4,2,4,1\n",
  "x,y\n1,2\n2,3\n3,1\n4,4\n",
  "employee_id,manager_id,salary,age\n2,1,50,30\n3,1,60,41\n4,2,55,35\n5,2,40,28\n",
  "userId,movieId,rating,year\n1,1,4.5,2001\n1,3,4,2002\n2,1,3,2001\n3,2,5,2003\n",
  "name,low,high,rain\na,3,9,0.5\nb,9,12,0\nc,5,11,1.5\n",
  "id,address_1,address_2,rent\na,High St,Flat 1,500\nb,Low Rd,Flat 2,700\n",
  "id,first_name,last_name,age\n1,James,Lee,30\n2,Lee,Scott,41\n3,Ann,Bell,35\n",
  "left,right,age\n14,30,18\n8,29,17\n28,7,12\n19,19,5\n",
  `id,baths,distance,price\n${lines(30, (at) => `${at + 1},${((at + 1) % 3) + 1},${at}.5,${900 + at}`)}`,
  "p,q\ntrue,false\nfalse,true\ntrue,true\n",
])("has nothing to say of the table %j", async (text) =>
  expect(await read(text)).toMatchObject({ kind: "table", doubts: [] }),
);

test.each([
  ["a b 1\nb a 4\na b 2.5\n", {}, 1, 2.5],
  ["a b 0.1\na b 0.2\n", { kind: "edges" }, 0.1, 0.15],
  ["a b 90\na b 40\nb a 95\n", { similarity: true }, 5, 25],
])("settles the repeats in %j as it is told", async (text, options, nearest, mean) => {
  const { choices } = await questionFrom(read(text, options));
  const settle = async (at) => distancesOf(await read(text, { ...options, ...choices[at].options }))[0][1];
  expect([await settle(0), await settle(1)]).toEqual([nearest, mean]);
});

test.each([
  [",a,b\na,0,1\nb,4,0\n", {}, 1, 2.5],
  [",a,b\na,100,99\nb,96,100\n", { similarity: true }, 1, 2.5],
  [",a,b,c\na,0,3,1\nb,0,0,1\nc,0,0,0\n", {}, 3, 3],
])("settles the two directions of the matrix %j", async (text, options, nearest, mean) => {
  const settle = async (repeats) => distancesOf(await read(text, { ...options, repeats }))[0][1];
  expect([await settle("nearest"), await settle("mean")]).toEqual([nearest, mean]);
});

test("warns of unnamed numbers that are linked as ids are", async () => {
  const text = "5 9 0.1 33\n9 12 0.4 21\n5 12 0.3 8\n12 40 0.2 9\n40 41 0.2 7\n";
  expect((await read(text, (await read(text)).doubts[0].choices[0].options)).labels).toEqual([
    "5",
    "9",
    "12",
    "40",
    "41",
  ]);
});

test("refuses an unknown rule for repeats", () =>
  expectRefusal(read("a b 1\n", { repeats: "max" }), "BAD_OPTION", "nearest or mean"));

test.each([
  ["a b 1.00001\nb c 0.75\n", {}],
  ["a b 100.02\nb c 99.75\n", {}],
  ["a b 0.5003\nb c 0.25\n", { similarityTop: 0.5 }],
  [",a,b,c\na,1,1.004,0\nb,1.004,1,0.75\nc,0,0.75,1\n", {}],
])("puts a similarity just over the top at 0, and warns: %j", async (text, options) => {
  const dataset = await read(text, { similarity: true, ...options });
  expect([distancesOf(dataset)[1], dataset.remarks[0].code]).toEqual([[0, 0, 0.25], "OVER_THE_TOP"]);
});

test.each(["a b 1.2\nb c 0.5\n", "a b 87\nb c 0.5\nc d 0.9\n", "a b 4.5\nb c 3\n"])(
  "asks for the top of %j",
  async (text) => {
    const { choices } = await questionFrom(read(text, { similarity: true }));
    for (const { options } of choices)
      expect(distancesOf(await read(text, options))[1][2]).toBeCloseTo(
        options.similarityTop - Number(text.split(/\s/)[5]),
      );
  },
);

test("takes small values for percentages under a diagonal of 100", async () =>
  expect(distancesOf(await read("a a 100\na b 0.5\nb c 2\n", { similarity: true }))[1]).toEqual([
    99.5, 0, 98,
  ]));

test("takes values for percentages if several pass 10, though most are small", async () => {
  const text = "a b 99\nb c 80\nc d 11\na c 0.5\na d 0.2\nb d 0.1\nd e 0.9\n";
  expect(distancesOf(await read(text, { similarity: true }))[0][1]).toBe(1);
});

test.each([
  "id_l,id_r,weight\n1,2,99\n2,3,93\n3,4,95\n",
  "101 102 0.9\n102 103 0.5\n103 104 0.75\n",
  "1 2 0.9\n2 3 0.5\n3 4 0.75\n",
])("does not take the three pairs in %j for a square of similarities", async (text) =>
  expect(await read(text, { similarity: true })).toMatchObject({ kind: "edges", size: 4 }),
);

test("offers no similarities for a distance from an id to the same id", async () => {
  const { choices } = await questionFrom(
    read("InputID,TargetID,Distance\n1,1,5.5\n1,2,7.5\n2,1,3.5\n2,2,9.5\n"),
  );
  expect(choices.map(({ options }) => options)).toEqual([{ kind: "edges" }, { kind: "table" }]);
});

test("warns of bare whole numbers whose first two columns number some items", async () => {
  const text = "1 2 5\n3 2 4\n4 1 7\n3 5 2\n";
  const [{ choices }] = (await read(text)).doubts;
  expect([...(await read(text, choices[0].options)).dissimilarity.geometry.edges.heights].sort()).toEqual([
    2, 4, 5, 7,
  ]);
  expect((await read("1 2 5\n3 2 4\n9 1 7\n3 5 2\n")).warnings).toEqual([]);
});

test.each(["count", "n", "co_occurrences", "Freq"])(
  "warns that pairs' %s may rise with their likeness",
  async (name) => {
    const under = (header) => read(`from,to,${header}\na,b,12\nb,c,3\nc,d,40\n`);
    expect((await under(name)).doubts[0].choices[0].options).toEqual({ similarity: true });
    expect((await under(`snp_${name}`)).warnings).toEqual([]);
  },
);
