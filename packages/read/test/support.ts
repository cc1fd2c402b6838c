import { defineReader, toArray } from "@primlink/core";
import { hamming } from "@primlink/metric-hamming";
import { expect } from "vitest";
import { questionOf, read } from "../src/index.js";

/** The items of a file as plain arrays. */
export async function readRows(source, options?) {
  const { items } = await read(source, options);
  return toArray(items).map((row) => Array.from(row));
}

/** Every pair's distance: as the file gives it, or by the Hamming metric that the reader suggests. */
export function distancesOf(dataset) {
  const { size, distance } =
    dataset.dissimilarity ?? hamming(dataset.metric.options).bind(dataset.items, dataset.describe);
  return Array.from({ length: size }, (_, i) => Array.from({ length: size }, (_, j) => distance(i, j)));
}

/** Expects a refusal with this code, whose message holds each of these parts. */
export async function expectRefusal(reading, code, ...parts) {
  const error = await reading.then(
    (dataset) => expect.fail(`Expected ${code}, but: ${dataset.account.text}`),
    (reason) => reason,
  );
  expect(error, error.message).toMatchObject({ name: "PrimlinkError", code });
  for (const part of parts) expect(error.message).toContain(part);
}

/** Some bytes as a stream of pieces of one length. */
export async function* inPieces(bytes, length) {
  for (let at = 0; at < bytes.length; at += length) yield bytes.subarray(at, at + length);
}

/** A file of `count` lines. */
export function lines(count, lineAt) {
  return Array.from({ length: count }, (_, at) => `${lineAt(at)}\n`).join("");
}

/** An .npy file with these bytes after its header. */
export function npy(descr, shape, body, { isFortran = false, version = 1 } = {}) {
  const text = `{'descr': ${descr[0] === "[" ? descr : `'${descr}'`}, 'fortran_order': ${isFortran ? "True" : "False"}, 'shape': (${shape.join(", ")},), }\n`;
  const length = Buffer.alloc(version === 1 ? 2 : 4);
  length.writeUInt16LE(text.length);
  const magic = Buffer.from(`\x93NUMPY${String.fromCharCode(version)}\0`, "latin1");
  return Buffer.concat([magic, length, Buffer.from(text), new Uint8Array(body.buffer)]);
}

/** The question at which a reading stops. */
export function questionFrom(reading) {
  return reading.then(
    (dataset) => expect.fail(`Expected a question, but: ${dataset.account.text}`),
    (error) => questionOf(error) ?? expect.fail(`Expected a question, but: ${error.stack}`),
  );
}

/** Reads what a container from a plugin gives. */
export function readSheet(sheet, options = {}) {
  const container = defineReader({
    name: "given",
    description: "Gives a sheet",
    create: () => ({ recognizes: () => true, open: () => ({ format: "given", ...sheet }) }),
  });
  return read("anything", { ...options, readers: [container()] });
}

/** Reads records with these fields, which are found by name as an expression finds them. */
export function readFields(source, requests, options = {}) {
  const fields = (names) =>
    Object.entries(requests).map(([column, as]) => {
      if (!names.includes(column)) throw new Error(`There is no column ${column}.`);
      return { column, as };
    });
  return read(source, { takes: "records", fields, ...options });
}
