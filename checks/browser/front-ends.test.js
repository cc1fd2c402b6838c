import { openAsBlob, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { analyse } from "primlink";
import { beforeAll, expect } from "vitest";
import { ROOT, scratchFolder } from "../workspace.js";
import { writeCases } from "./cases.js";
import { dataFile, primlink, test } from "./pages.js";

const at = writeCases(scratchFolder());
const [IRIS, CASES] = ["iris.csv", "cases.csv"].map((name) => join(ROOT, "examples", name));
const fileAt = async (path) => new File([await openAsBlob(path)], basename(path));
const TITLES = {
  ...{ html: "Report", clusters: "Cluster table", overview: "Overview", svg: "SVG", newick: "Newick" },
  ...{ graphml: "GraphML", json: "JSON", edges: "Spanning tree", linkage: "Linkage matrix" },
  ...{ changes: "Changes", levels: "Levels", rows: "Rows", distances: "Distances" },
};
const OUTBREAK = "max(haversine(lat, lon) / 30, days(onset) / 14)";

beforeAll(async () => {
  await primlink(at("week1.csv"), "--height", "2", "-o", at("week1.json"));
  writeFileSync(
    at("shops.csv"),
    "id,name\na,Ælfric Bakery\nb,aelfric bakery\nc,Corner Café\nd,CORNER CAFE.\ne,Zed\n",
  );
});

/** Each request as flags, as data, and as the fields to set in the app. */
const REQUESTS = {
  "a table, in every plain format": {
    file: dataFile("olive.csv"),
    flags: "--min-size 33",
    request: { cuts: [{ minSize: 33 }] },
    fields: { "Minimum size": 33 },
    formats: "html clusters overview svg newick graphml json edges linkage levels",
  },
  "typing profiles": {
    file: dataFile("salmonella-calls.tsv"),
    flags: "--height 7",
    request: { cuts: [{ height: 7 }] },
    fields: { "Cut at height": 7 },
    formats: "html json",
  },
  "Gower with a category": {
    file: at("about.csv"),
    flags: "--metric gower --k 3",
    request: { metric: "gower", cuts: [{ k: 3 }] },
    fields: { Metric: "Gower", "Clusters (k)": 3 },
    formats: "clusters edges",
  },
  "an expression, with a column shown and known groups": {
    file: CASES,
    flags: ["--metric", OUTBREAK, ..."--height 1 --show onset --truth serotype".split(" ")],
    request: { metric: OUTBREAK, cuts: [{ height: 1 }], show: ["onset"], truth: "serotype" },
    fields: {
      Metric: "Composed of parts…",
      Expression: OUTBREAK,
      "Cut at height": 1,
      "Measured columns to show": "onset",
      "Known groups": "serotype",
    },
    // Sines differ in their last digit between runtimes, so no format here holds a distance.
    formats: "clusters",
  },
  "the leaves of HDBSCAN*, with the noise filled": {
    file: IRIS,
    flags: "--cut hdbscan --min-size 5 -O selection=leaf --fill-noise",
    request: { cuts: [{ name: "hdbscan", minSize: 5, selection: "leaf" }], fillNoise: true },
    fields: { "Cut by": "HDBSCAN*", Selection: "Leaves", "Fill noise": true },
    formats: "clusters html",
  },
  "DBSCAN on shared neighbours": {
    file: IRIS,
    flags: "--shared-neighbours 20 --cut dbscan --height 0.3 --min-samples 4",
    request: { sharedNeighbours: 20, cuts: [{ name: "dbscan", height: 0.3 }], minSamples: 4 },
    fields: { "Shared neighbours": 20, "Cut by": "DBSCAN", Height: "0,3", minSamples: 4 },
    formats: "clusters",
  },
  "a second week with metadata": {
    file: at("week2.csv"),
    flags: `--height 2 --previous ${at("week1.json")} --metadata ${at("about.csv")}`,
    request: { cuts: [{ height: 2 }] },
    companions: { previous: ["Previous tree", at("week1.json")], metadata: ["Metadata", at("about.csv")] },
    formats: "changes clusters json html",
  },
  "one item's cluster": {
    file: at("week2.csv"),
    flags: "--k 3 --focus cy",
    request: { cuts: [{ k: 3 }], focus: ["cy"] },
    fields: { "Clusters (k)": 3, "Only the clusters of": "cy" },
    formats: "distances overview",
  },
  "one row of each name": {
    file: at("shops.csv"),
    flags: "--metric tfidf(name) --height 0.4 --keep first",
    request: { metric: "tfidf(name)", cuts: [{ height: 0.4 }], options: { keep: "first" } },
    fields: { Metric: "Composed of parts…", Expression: "tfidf(name)", "Cut at height": 0.4 },
    options: { Keep: "first" },
    formats: "rows",
  },
};

test.for(Object.keys(REQUESTS))(
  "%s: the command line, the library and the app write the same bytes",
  async (name, { open }) => {
    const { file, flags, request, fields = {}, companions = {}, options, formats } = REQUESTS[name];
    const app = await open();
    await app.load(file);
    const files = {};
    for (const [field, [label, path]] of Object.entries(companions)) {
      await app.attach(label, path);
      files[field] = await fileAt(path);
    }
    for (const [label, value] of Object.entries(fields)) await app.set(label, value);
    const result = await analyse(await fileAt(file), { ...request, ...files });
    for (const format of formats.split(" ")) {
      const chunks = [];
      for await (const chunk of result.write(format)) chunks.push(chunk);
      const [command, { text }] = await Promise.all([
        primlink(file, ...(Array.isArray(flags) ? flags : flags.split(" ")), "--format", format),
        app.download(TITLES[format], options),
      ]);
      expect(await new Blob(chunks).text(), `${format} from the library`).toBe(command);
      expect(text, `${format} from the app`).toBe(command);
    }
  },
);
