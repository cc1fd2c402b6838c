import { type About, type CutOptions, type Dendrogram, defineExporter } from "@primlink/core";
import { stringify } from "devalue";
import { readPage } from "#page";
import { noteLeftOut } from "./columns.js";
import { type Contents, gatherContents } from "./contents.js";

const PIECE = 1 << 16;

/** Writes a report: one page with the tree, its clusters and the metadata, which opens from a disk. */
export const html = defineExporter({
  name: "html",
  title: "Report",
  description: "A report in one file, with linked views, that opens in any browser with no network",
  extensions: [".html", ".htm"],
  options: {
    columns: { type: "list", description: "The columns to include; by default, all that were not measured" },
    colorBy: { type: "string", description: "A column of the metadata to open coloured by" },
    title: { type: "string", description: "The heading; the name of the input by default" },
  },
  needs: ({ columns = [], colorBy }) => ({
    columns: colorBy === undefined ? columns : [...columns, colorBy],
  }),
  *write(tree, options, cuts, about) {
    const contents = gatherContents(tree, cuts, about, options);
    if (contents.leftOut.count > 0) about.tell?.(noteLeftOut(contents.leftOut, contents.metadata));
    const { script, digest, style, atlas, licences } = readPage();
    const policy = `default-src 'none'; script-src '${digest}'; style-src 'unsafe-inline'; font-src data:; img-src data:; base-uri 'none'; form-action 'none'`;
    yield `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<title>${escapeText(contents.title)} · primlink</title>
<link rel="icon" href="data:,">
<style>${style}</style>
</head>
<body>
<noscript>${escapeText(describeWithoutScript(contents))}</noscript>
<script type="application/json" id="contents">`;
    // devalue writes "<" as an escape, so no text can end the element or open a comment in it.
    yield* inPieces(stringify(contents));
    yield "</script>\n";
    if (contents.metadata.some(({ name, values }) => values && /(^|[^a-z]|decimal)lat/i.test(name)))
      yield `<script type="application/json" id="atlas">${atlas}</script>\n`;
    yield `<template id="licences">${escapeText(licences)}</template>\n`;
    yield `<script>${script}</script>\n</body>\n</html>\n`;
  },
});

/** The options of `toHtml`: those of `html`, the cuts to offer, and what else is known of the result. */
export type HtmlOptions = NonNullable<Parameters<typeof html>[0]> &
  Pick<
    About,
    "metadata" | "input" | "version" | "measured" | "remarks" | "truth" | "focus" | "whole" | "tell"
  > & { readonly cuts?: readonly CutOptions[] };

/** A report as the text of an HTML file. */
export function toHtml(tree: Dendrogram, options: HtmlOptions = {}): string {
  const { cuts, metadata, input, version, measured, remarks, truth, focus, whole, tell, ...others } = options;
  const about = { metadata, input, version, measured, remarks, truth, focus, whole, tell };
  return [...html(others).write(tree, cuts, about)].join("");
}

function describeWithoutScript({ tree, input = "", metric, version = "" }: Contents): string {
  const items = `${tree.order.length} items${input && ` from ${input}`}`;
  return `This report on ${items} needs JavaScript, so save it and open it in a web browser. Metric: ${metric}. Made by primlink ${version}`;
}

function escapeText(text: string): string {
  return text.replaceAll("&", "&amp;").replaceAll("<", "&lt;");
}

/** Each piece may be encoded by itself, so none ends within a surrogate pair. */
function* inPieces(text: string): Generator<string> {
  for (let start = 0, end = 0; start < text.length; start = end) {
    end = start + PIECE + Number((text.codePointAt(start + PIECE - 1) ?? 0) > 0xffff);
    yield text.slice(start, end);
  }
}
