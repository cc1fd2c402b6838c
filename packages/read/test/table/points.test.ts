import { expect, test } from "vitest";
import { read } from "../../src/index.js";
import { expectRefusal, lines, questionFrom, readFields, readRows, readSheet } from "../support.js";

const PLACES = [
  [48.1, 11.5],
  [-33.9, 151.25],
];
const table = (spell) => `n\tgeom\n${lines(2, (at) => `${7 + at}\t${spell(PLACES[at][1], PLACES[at][0])}`)}`;
const binary = (head, order) => (x, y) => {
  const bytes = Buffer.alloc(16);
  bytes[`writeDouble${order}`](y, bytes[`writeDouble${order}`](x));
  return head + bytes.toString("hex");
};

test.each([
  (x, y) => `POINT (${x} ${y})`,
  (x, y) => `SRID=4326;Point(${x} ${y})`,
  (x, y) => `POINT Z (${x} ${y} 12)`,
  (x, y) => `MULTIPOINT ((${x} ${y}))`,
  (x, y) => JSON.stringify({ type: "Point", coordinates: [x, y] }),
  binary("0101000020e6100000", "LE"),
  binary("0000000001", "BE"),
])("reads points such as %s as places", async (spell) => {
  const text = table(spell);
  for (const options of [{}, { takes: "places" }, { takes: "places", columns: ["geom"] }]) {
    expect(await read(text, options)).toMatchObject({
      metric: { name: "haversine" },
      labels: undefined,
      warnings: [],
    });
    expect(await readRows(text, options)).toEqual(PLACES);
  }
  expect([...(await readFields(text, { geom: "number" })).items[1].geom]).toEqual(PLACES[1]);
  expect(await readRows(text, { like: await read(text) })).toEqual(PLACES);
  expect(await readRows(text, { exclude: ["geom"] })).toEqual([[7], [8]]);
});

test("reads bare points, binary points, and a MultiPoint of one", async () => {
  expect(await readRows("geometry\nPOINT (11.5 48.1)\nPOINT (151.25 -33.9)\n")).toEqual(PLACES);
  expect(await readRows("POINT (11.5 48.1)\nPOINT (151.25 -33.9)\n")).toEqual(PLACES);
  const rows = PLACES.map(([y, x]) => [
    Uint8Array.from(Buffer.from(binary("0101000000", "LE")(x, y), "hex")),
  ]);
  expect([...(await readSheet({ names: ["geometry"], batches: [{ rows }] })).items.data]).toEqual(
    PLACES.flat(),
  );
  const features = PLACES.map(([y, x]) => ({
    type: "Feature",
    geometry: { type: "MultiPoint", coordinates: [[x, y, 0]] },
  }));
  expect(await readRows(JSON.stringify({ type: "FeatureCollection", features }))).toEqual(PLACES);
});

test("measures projected points on their plane", async () => {
  const text = "id,wkt\na,POINT (500000 5400000)\nb,POINT (500003 5400004)\n";
  expect((await read(text)).metric.name).toBe("euclidean");
  expect((await readRows(text))[1]).toEqual([500003, 5400004]);
  expect(await readRows(text, { like: await read(text) })).toEqual(await readRows(text));
});

test.each([
  (x, y) => `SRID=3857;POINT(${x} ${y})`,
  binary("0101000020110f0000", "LE"),
  binary("002000000100007f78", "BE"),
])("takes no small points such as %s for degrees", async (spell) => {
  const text = table(spell);
  const flat = PLACES.map((place) => place.toReversed());
  expect([(await read(text)).metric.name, await readRows(text)]).toEqual(["euclidean", flat]);
  for (const reading of [() => read(text, { takes: "places" }), () => readFields(text, { geom: "number" })])
    await expectRefusal(reading(), "BAD_CELL", "Line 2", 'metric: "euclidean", columns: ["geom"]');
  expect(await readRows(text, { takes: "vectors", columns: ["geom"] })).toEqual(flat);
});

test("asks which of two columns, and refuses another shape", async () => {
  const text = "start,end\nPOINT (0 0),POINT (11.5 48.1)\nPOINT (1 1),POINT (151.25 -33.9)\n";
  expect(await readRows(text, (await questionFrom(read(text))).choices[1].options)).toEqual(PLACES);
  await expectRefusal(
    read('id,wkt\na,POINT (1 2)\nb,POINT (3 4)\nc,"LINESTRING (0 0, 1 1)"\n'),
    "BAD_CELL",
    "Line 4",
    "centroid",
  );
});
