import { readFileSync, statSync, writeFileSync } from "node:fs";
import { cluster, defineCut, toHtml } from "primlink";
import { beforeAll, describe, expect } from "vitest";
import { run, scratchFolder } from "../workspace.js";
import { writeCases } from "./cases.js";
import { dataFile, eventually, primlink } from "./pages.js";
import { inBothBrowsers } from "./report-readers.js";

const at = writeCases(scratchFolder());
const CASES = [at("week2.csv"), "--metadata", at("about.csv")];
const OLIVES = [dataFile("olive.csv"), "--cut", "hdbscan", "--min-samples", "10"];
const OUTBREAKS = "max(haversine(lat, lon) / 30, days(onset) / 14, 1000 * category(serotype))";
const MARKUP = [
  "</script><script>alert(1)</script>",
  "<!--<script>",
  "<img src=x onerror=alert(1)>",
  "&amp; $& \\u0041",
];
const COUNTRIES = ["Spain", "Italy", "Malta", "Chile", "Ghana", "Japan", "Kenya"];
const WIDE = Array.from({ length: 13 }, (_, column) => `remark_of_laboratory_${column + 10}`);

function write(name, lines) {
  writeFileSync(at(name), lines.join("\n"));
  return at(name);
}

/** Each run is made once, for both browsers. */
const outputs = new Map();
function once(...flags) {
  if (!outputs.has(`${flags}`)) outputs.set(`${flags}`, primlink(...flags));
  return outputs.get(`${flags}`);
}
const report = (name, ...flags) => once(...flags, "-o", at(name)).then(() => at(name));
const cases = () => report("cases.html", ...CASES, "--height", "2,1");
const listeria = () => report("listeria.html", dataFile("listeria-profiles.tsv"), "--height", "7");

beforeAll(() => {
  write("<b>.csv", [
    `name,x,y,${MARKUP[0]}`,
    ...MARKUP.map((text, item) => `${text},${item},${item * item},${text}!`),
  ]);
  const dates = ["21/05/2019", "2019", "2019", "2019", "2019", "", ""];
  write("vague.csv", [
    "name,x,country,seen",
    ...COUNTRIES.map((name, item) => `s${item},${item},${name},${dates[item]}`),
  ]);
  write("wide.csv", [
    `name,x,${WIDE}`,
    ...["a", "b"].map((name, x) => [
      name,
      x,
      ...WIDE.map((_, column) => `not_seen_before_${name}${column}z`),
    ]),
  ]);
  write("near.csv", [
    "name,x,kind,shop",
    "a,0,p,Ash",
    "b,1.0132,p,Ashe",
    "c,2.0267,q,Elm",
    "d,9,,Oak",
    "e,26,q,Yew",
  ]);
  write("towns.csv", ["town,latitude,longitude", "Köln,50.9,7", "Porto,41.2,-8.6", "Lyon,45.8,4.8"]);
});

describe("a report", () => {
  inBothBrowsers(
    "of the Listeria profiles is under 1 MB, says what it is, and can be cut again",
    async (open) => {
      const path = await listeria();
      expect(statSync(path).size).toBeLessThan(1_000_000);
      expect(readFileSync(path, "utf8")).not.toContain("lmo0002");
      const { heading, text, fill } = await open(path);
      expect(await heading()).toBe("484 clusters of 861 items");
      expect(await text(".summary h2 + p")).toMatch(
        /^listeria-profiles\.tsv · hamming.* · primlink \d+\.\d+\.\d+$/,
      );
      expect(await text("footer")).toMatch(/does not hold the features.*1,748 measured columns are left out/);
      for (const [height, count] of Object.entries({ 0: "764", 15: "345" })) {
        await fill("Cut at height", height);
        await eventually(heading).toBe(`${count} clusters of 861 items`);
      }
    },
  );

  inBothBrowsers("writes the distances on the spanning tree once it is zoomed in", async (open) => {
    const { run, click } = await open(await listeria());
    await run(() => {
      const context = document.querySelector('[aria-label^="Scatter plot"]').getContext("2d");
      const { fillText } = context;
      window.written = [];
      context.fillText = (...given) => window.written.push(given[0]) && fillText.apply(context, given);
    });
    await click("Cluster 216");
    expect(await run(() => window.written)).toEqual([]);
    await click("Zoom to the selection");
    await eventually(() => run(() => window.written)).toEqual(expect.arrayContaining(["15", "1", "2"]));
  });

  inBothBrowsers("links the overview, the colours, the search, the details and the chain", async (open) => {
    const { run, fill, choose, click, rows, listed, view, texts } = await open(await cases());
    const pictures = () =>
      run(() => Array.from(document.querySelectorAll("canvas"), (plot) => plot.toDataURL()));
    expect((await rows("Clusters"))[0]).toEqual([
      ...["3", "5", "", "1.5", "15", "2", "gus", "Köln 80% Porto 20%"],
      ...["2021-11-21 to 2022-03-14 · 1 vague: 2021", "30 to 60 median 46.5 · 1 missing"],
    ]);
    const before = await pictures();
    await choose("Colour by", "town");
    await eventually(() => view("Legend")).toBe("Köln 4 Lyon 1 Porto 1 missing 1");
    expect((await pictures()).filter((now) => before.includes(now))).toHaveLength(0);

    for (const query of ["porto", "2022-03-14"]) {
      await fill("Search", query);
      await eventually(() => rows("Items")).toEqual([["cy", "3", "Porto", "14/03/2022", "52"]]);
    }
    expect(await rows("Clusters")).toHaveLength(1);
    await click("Cluster 3");
    await eventually(listed).toBe("5 in cluster 3");
    await click("cluster 2", "Details");
    await eventually(listed).toBe("1 in cluster 2");

    await fill("From", "ann");
    await fill("To", "zed");
    await eventually(() => texts('.chain [role="alert"]')).toEqual(["No item is labelled “zed”."]);
    await fill("To", "di");
    await eventually(() => texts(".chain :is(.stop span, .step, [role=alert])")).toEqual(
      "ann 1 bob 1.5 gus 1.5 cy 1 di".split(" "),
    );
  });

  inBothBrowsers(
    "has the run's warnings, without the folders or the labels that it does not hold",
    async (open) => {
      const { texts } = await open(await cases());
      expect(await texts(".warnings p")).toEqual([
        "1 item has no row in about.csv: flo.",
        "1 row of about.csv has no item: ….",
      ]);
    },
  );

  inBothBrowsers("claims no more in a summary than the data do, and unfolds it", async (open) => {
    const { rows, click, listed } = await open(
      await report("vague.html", at("vague.csv"), "--columns", "x", "--k", "1"),
    );
    const summaries = async () => (await rows("Clusters"))[0].slice(-2);
    expect(await summaries()).toEqual([
      "7 different: Chile Ghana 5 more",
      "2019-05-21 · 4 vague: 2019 · 2 missing",
    ]);
    await click("5 more", "Clusters");
    await eventually(async () => (await summaries())[0]).toBe(
      `7 different: ${COUNTRIES.toSorted().join(" ")} fewer`,
    );
    expect(await listed()).toBe("7 in all");
  });

  inBothBrowsers("downloads the command line's tables, named for the cut on the screen", async (open) => {
    const { click, download } = await open(await cases());
    await click("height 1");
    for (const [title, name, format] of [
      ["Item table", "week2.height_1.items.csv", "clusters"],
      ["Overview", "week2.height_1.overview.csv", "overview"],
      ["GraphML", "week2.height_1.graphml", "graphml"],
      ["Levels", "week2.levels.csv", "levels"],
    ])
      expect(await download(title, name)).toBe(await once(...CASES, "--height", "1", "--format", format));
  });

  inBothBrowsers("keeps labels, metadata and names of columns as text", async (open) => {
    const { rows, choose, view, texts } = await open(await report("marked.html", at("<b>.csv"), "--k", "1"));
    expect(await rows("Items")).toEqual(MARKUP.map((text) => [text, "1", `${text}!`]));
    await choose("Colour by", MARKUP[0]);
    await eventually(() => view("Legend")).toContain(MARKUP[2]);
    expect([await texts("h1"), await texts("img")]).toEqual([["<b>.csv"], []]);
  });

  inBothBrowsers("works by Tab, Enter and the arrows alone", async (open) => {
    const { run, press, type, heading, listed, view } = await open(await cases());
    const focused = () =>
      run(() => document.activeElement.ariaLabel ?? document.activeElement.labels?.[0]?.textContent);
    const tabTo = async (name) => {
      for (let presses = 0; (await focused()) !== name; presses++) {
        expect(presses).toBeLessThan(60);
        await press("Tab");
      }
    };
    await tabTo("Colour by");
    await press("ArrowDown");
    await eventually(() => view("Legend")).toContain("Köln");
    await tabTo("Cut line");
    await press("ArrowUp");
    await eventually(heading).toBe("2 clusters of 7 items");
    await tabTo("Cluster 2");
    await press("Enter");
    await eventually(listed).toBe("6 in cluster 2");
    for (const [end, text] of Object.entries({ From: "ANN", To: "ed" })) {
      await tabTo(end);
      await type(text);
      await press("Enter");
    }
    await eventually(() => view("Chain")).toContain("They join at 15");
  });

  inBothBrowsers("has a timeline that fits a phone, on which a bare year is a period", async (open) => {
    const { run, click, texts } = await open(await cases(), 390);
    await click("Timeline");
    const titles = () =>
      run(() =>
        Array.from(document.querySelectorAll('[data-cluster="2"] [role="img"]'), ({ title }) => title).sort(),
      );
    await eventually(titles).toEqual([
      "1 item in 2021, day unknown",
      ...["2021-11-21", "2021-12-25", "2022-01-30", "2022-03-14"].map((day) => `1 item, ${day}`),
    ]);
    await eventually(async () => (await texts("th.track span")).at(-1)).toMatch(/^2022/);
    const overflows = () =>
      [document.documentElement, document.querySelector(".timeline").parentElement].map(
        (box) => box.scrollWidth - box.clientWidth,
      );
    expect([await run(() => innerWidth), await run(overflows)]).toEqual([390, [0, 0]]);
  });

  inBothBrowsers("prints every column of a wide table, and the exact cut", async (open) => {
    const { print } = await open(await report("wide.html", at("wide.csv"), "--height", "0.10134"));
    writeFileSync(at("wide.pdf"), await print());
    const paper = (await run(at(""), ["pdftotext", "-raw", "wide.pdf", "-"])).replace(/\s/g, "");
    expect(paper).toContain("Cut:height0.10134");
    // Among the clusters, the details, the items and the pairs.
    const times = WIDE.map((_, column) => paper.split(`not_seen_before_b${column}z`).length - 1);
    expect(times).toEqual(WIDE.map(() => 4));
  });
});

describe("measured columns", () => {
  inBothBrowsers("are left out, and the page says how to show them", async (open) => {
    const flags = [at("towns.csv"), "--metric", "haversine"];
    const { text, view } = await open(await report("hidden.html", ...flags));
    expect(await text('[role="note"]')).toMatch(/latitude, longitude are left out.* --show all/);
    expect(await view("Spanning tree")).not.toContain("on a map");
    const shown = await open(await report("towns.html", ...flags, "-O", "columns=latitude,longitude"));
    expect(await shown.view("Spanning tree")).toContain("on a map");
    expect(await shown.text('footer, [role="note"]')).toMatch(/^3 items.*except latitude, longitude/);
  });

  inBothBrowsers("say where, when and what kind in the README's example", async (open) => {
    const flags = ["examples/cases.csv", "--metric", OUTBREAKS, "--height", "1", "--show", "all"];
    const { rows, view } = await open(await report("outbreaks.html", ...flags));
    expect(await view("Spanning tree")).toContain("on a map");
    const [first, ...others] = await rows("Clusters");
    expect(first.slice(7, 10)).toEqual([
      expect.stringMatching(/^2024-02-24 to 2024-04/),
      "Enteritidis",
      expect.stringContaining("Düsseldorf"),
    ]);
    expect(others.filter((row) => row[1] !== "1")).toHaveLength(6);
  });
});

describe("the cut", () => {
  const near = (name, ...flags) => report(name, at("near.csv"), ...flags);

  inBothBrowsers("takes a decimal comma, and its line has a height that can be typed in", async (open) => {
    const { fill, text, heading, rows } = await open(await near("near.html", "--height", "2"));
    await fill("Cut at height", "1,0134");
    await eventually(heading).toBe("4 clusters of 5 items");
    expect(await text(".cut-line")).toBe("1.0134");
    expect((await rows("Pairs")).map(([first]) => first)).toEqual([
      ...["Just above the cut 3 of 3", "17", "6.973", "1.0135", "Just below the cut 1 of 1", "1.013"],
    ]);
    await fill("Clusters (k)", "3");
    await eventually(heading).toBe("3 clusters of 5 items");
    await fill("Cut at height", await text(".cut-line"));
    await eventually(heading).toBe("3 clusters of 5 items");
    await fill("Clusters (k)", "20");
    expect(await heading()).toBe("3 clusters of 5 items");
  });

  inBothBrowsers("stays where it was if a height above the ceiling is typed", async (open) => {
    const { fill, heading, rows, text } = await open(await near("low.html", "--max-height", "15"));
    expect((await rows("Clusters"))[0].slice(3, 6)).toEqual(["6.973", "> 15", "–"]);
    await fill("Cut at height", "20");
    await eventually(() => text(".advice")).toContain("ceiling of 15");
    expect([await heading(), await text(".cut-line")]).toEqual(["2 clusters of 5 items", "15"]);
  });

  inBothBrowsers("is scored against known groups, beside the pairs that it joins and parts", async (open) => {
    const { view, rows, click, clickField, press, heading } = await open(
      await near("truth.html", "--truth", "kind"),
    );
    expect(await view("At this cut")).toBe("Clusters 4 Alone 3 Largest 2 Precision 1 Recall 0.500 F1 0.667");
    expect((await rows("Pairs")).slice(3)).toEqual([
      ["1.0135two groups", "b · p · Ashe", "c · q · Elm"],
      ["Just below the cut 1 of 1"],
      ["1.013one group", "a · p · Ash", "b · p · Ashe"],
    ]);
    await clickField("Cut on the curves");
    await eventually(heading).toBe("2 clusters of 5 items");
    await press("ArrowUp");
    await eventually(() => view("At this cut")).toContain("Precision 0.333 Recall 1 F1 0.500");
    await click("Best F1: 0.667 at 1.0132");
    await eventually(heading).toBe("4 clusters of 5 items");
  });

  inBothBrowsers("by HDBSCAN* has its noise and scores, and can be made at another size", async (open) => {
    const { choose, click, fill, rows, view, download } = await open(
      await report("olives.html", ...OLIVES, "--min-size", "15"),
    );
    expect(await view("Condensed tree")).toContain("as wide as it has items");
    expect((await rows("Clusters")).at(-1)[0]).toBe("Noise");
    await choose("Colour by", "probability");
    await click("outlier_score");
    await click("outlier_score");
    const scores = (await rows("Items")).map((row) => Number(row[3]));
    expect(scores).toEqual(scores.toSorted((a, b) => b - a));
    expect(await download("Item table", "olive.hdbscan_min_size_15.items.csv")).toMatch(
      /^label,[^,]+,probability,outlier_score,area\n/,
    );
    await fill("Minimum size", "40");
    expect(await download("Cluster table", "olive.hdbscan_min_size_40.clusters.csv")).toBe(
      await once(...OLIVES, "--min-size", "40"),
    );
  });

  inBothBrowsers("by DBSCAN has its line, and marks the noise that was filled in", async (open) => {
    const flags = ["--cut", "dbscan", "--height", "2", "--min-samples", "2", "--fill-noise"];
    const { heading, text, rows, choose, view } = await open(await near("filled.html", ...flags));
    expect([await heading(), await text(".cut-line")]).toEqual([
      "1 cluster of 5 items, 2 filled in from noise",
      "2",
    ]);
    expect((await rows("Items")).map(([label]) => label)).toEqual(["a", "b", "c", "d filled", "e filled"]);
    await choose("Colour by", "filled");
    await eventually(() => view("Legend")).toBe("yes 2 no 3");
  });

  inBothBrowsers("of a plugin is shown as it was made", async (open) => {
    const divide = () => ({ clusters: [0, 1, -1, 1, 0] });
    const odd = defineCut({ name: "odd", description: "", create: () => ({ divide }) });
    const { rows, choose, heading, click } = await open(
      write("odd.html", [toHtml(await cluster([0, 1, 2, 3, 4]), { cuts: [odd()] })]),
    );
    expect((await rows("Items")).map((row) => row[1])).toEqual(["1", "2", "noise", "2", "1"]);
    await choose("Cut by", "Height or k");
    await eventually(heading).not.toContain("noise");
    await click("odd");
    await eventually(heading).toBe("2 clusters of 5 items, 1 as noise");
  });
});

describe("a later week's report", () => {
  async function grown(name, ...flags) {
    await once(at("week1.csv"), "--height", "2", "-o", at("week1.json"));
    return report(name, ...CASES, "--height", "2", "--previous", at("week1.json"), ...flags);
  }
  const week2 = () => grown("grown.html", "-o", at("week2.json"));

  inBothBrowsers("opens on what changed, also from the saved tree", async (open) => {
    for (const path of [await week2(), await report("saved.html", at("week2.json"))]) {
      const { fill, view, rows, click, texts, text } = await open(path);
      expect((await rows("Changes"))[0].slice(0, 6)).toEqual(["1", "merged", "5", "+1", "1, 2", "gus"]);
      expect((await texts(".card h2"))[0]).toMatch(/^What changed/);
      expect(await view("Legend")).toBe("merged 5 new 1 unchanged 1");
      await click("merged5");
      await eventually(() => text(".detail h2")).toMatch(/^“merged”$/i);
      await fill("Cut at height", "1");
      await eventually(() => view("Changes")).toContain("numbered afresh");
      expect(await text(".detail h2")).toBe("All items");
      await click("height 2");
      await eventually(() => rows("Changes")).toHaveLength(2);
    }
  });

  inBothBrowsers("marks the new items, and finds a retired name", async (open) => {
    const { fill, rows, text, listed } = await open(await week2());
    expect((await rows("Items")).slice(0, 3).map(([label]) => label)).toEqual(["flo new", "gus new", "ed"]);
    await fill("Search", "cluster 2");
    await eventually(() => text(".name-note")).toContain("Cluster 2 has merged into cluster 1.");
    expect(await listed()).toBe("5 found");
  });

  inBothBrowsers("opens on the cluster in focus", async (open) => {
    const { rows, listed, text } = await open(await grown("focus.html", "--focus", "bob"));
    expect(await listed()).toBe("5 in cluster 1");
    expect((await rows("Items")).slice(0, 2).map(([label]) => label)).toEqual(["bob in focus", "gus new"]);
    expect(await text('[role="note"]')).toContain("clustered with bob: 5 of 7 items");
  });

  inBothBrowsers("keeps the warnings, and marks the merge that they doubt", async (open) => {
    const profile = (name, first, rest) =>
      [name, ...Array(4).fill(first), ...Array(16).fill(rest)].join("\t");
    const known = [`FILE\t${Array.from({ length: 20 }, (_, locus) => `locus${locus}`).join("\t")}`];
    known.push(...[..."abcdefg"].map((name, allele) => profile(name, allele + 1, 9)));
    const reading = ["--input", "profiles", "--height", "1"];
    await once(write("known.tsv", known), ...reading, "-o", at("known.json"));
    const later = write("later.tsv", [...known, profile("poor", 0, 9)]);
    const { view, rows, click } = await open(
      await report("doubt.html", later, ...reading, "--previous", at("known.json")),
    );
    expect(await view("Warnings")).toContain('merged through the poorly called "poor" (80% called)');
    expect([await view("Legend"), (await rows("Changes"))[0][1]]).toEqual([
      "merged, in doubt 8",
      "merged doubtful",
    ]);
    await click("2 more", "Changes");
    await eventually(async () => (await rows("Changes"))[0][4]).toBe("1, 2, 3, 4, 5, 6, 7 fewer");
    await click("Cluster 1", "Clusters");
    await eventually(() => view("Details")).toContain("may be false");
  });
});
