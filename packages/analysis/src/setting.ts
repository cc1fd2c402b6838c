import { type CutOptions, chooseMetadata, type MetadataColumn } from "@primlink/core";
import type { ReadOptions } from "@primlink/read";
import { checkCuts, chooseCuts } from "./cuts/choose-cuts.js";
import { checkFilling } from "./cuts/complete-cuts.js";
import { Files, nameOf } from "./input/files.js";
import { gatherMetadata, type Join } from "./input/metadata.js";
import { openInput } from "./input/open-input.js";
import { ownRows } from "./input/own-rows.js";
import { type Previous, readPrevious } from "./input/previous.js";
import type { Subject } from "./input/subject.js";
import { requestMetric } from "./metric/request-metric.js";
import { type Plan, planFormats } from "./output/formats.js";
import { type Bundle, Catalog } from "./plugins/catalog.js";
import { checkOptions, configure } from "./plugins/options.js";
import { badRequest, type Tell } from "./remarks.js";
import { checkRequest, type Input, type Request } from "./request.js";
import { type ChosenEngines, chooseEngines } from "./tree/choose-engines.js";
import { findNarrowing } from "./tree/narrow.js";
import { checkNeighbours } from "./tree/shared-neighbours.js";

/** A request with its files read and its names looked up: all that is known before the tree. */
export interface Setting {
  readonly input: Input;
  readonly request: Request;
  readonly catalog: Catalog;
  readonly files: Files;
  readonly cuts: readonly CutOptions[];
  readonly engines: ChosenEngines;
  readonly plan: Plan;
  readonly subject: Subject;
  /** The options with which the input was read. */
  readonly reading: ReadOptions;
  readonly previous: Previous | undefined;
  readonly metadata: readonly MetadataColumn[];
  readonly joins: readonly Join[];
  readonly truth: MetadataColumn | undefined;
  readonly name: string | undefined;
  readonly version: string | undefined;
}

/** Reads an input for a request. Each mistake shows as early as it can: before the reading, or else before the tree. */
export async function settle(input: Input, request: Request, bundle: Bundle, tell: Tell): Promise<Setting> {
  checkRequest(request);
  const { options, show = [], truth: truthName } = request;
  const catalog = await Catalog.open(bundle, request.plugins);
  const { cuts, parts: cutParts } = await chooseCuts(request, catalog);
  const plan = await planFormats(request, catalog);
  const engines = await chooseEngines(request, catalog);
  const metric = await requestMetric(request, catalog, tell);
  // A user's readers come first, and so are asked first.
  const readers = (await catalog.all("readers")).toSorted((a, b) => +!a.specifier - +!b.specifier);
  const inUse = [...readers, ...engines.parts, ...cutParts, ...plan.parts];
  if (metric.parts) checkOptions([...metric.parts, ...inUse], options);

  const files = new Files(
    readers.map((part) => configure(part, options)),
    request.signal,
    tell,
  );
  const previous = await readPrevious(request.previous, files, tell);
  const wanted: ReadOptions = {
    keepMetadata: plan.metadata || request.metadata !== undefined || show.length > 0,
    show: show === "all" ? show : [...show, ...plan.columns],
    truth: truthName,
  };
  const subject = await openInput(input, request, { files, metric, wanted });
  checkOptions([...(subject.kind === "items" ? subject.parts : []), ...inUse], options);
  checkCuts(cuts, subject.size);
  findNarrowing(request, subject);
  if (plan.rows) await ownRows(input, subject);
  if (request.fillNoise) checkFilling(cuts, subject.kind !== "tree");
  if (request.sharedNeighbours !== undefined) checkNeighbours(request.sharedNeighbours, subject.size);

  const { metadata, joins } = await gatherMetadata(subject, request, files, tell);
  chooseMetadata({ metadata }, plan.columns);
  return {
    ...{ input, request, catalog, files, cuts, engines, plan, subject, previous, metadata, joins },
    reading: { ...wanted, ...request.read, ...metric.reading },
    truth: truthName === undefined ? undefined : findTruth(truthName, metadata),
    name: nameOf(input, request.read),
    version: bundle.version,
  };
}

function findTruth(name: string, metadata: readonly MetadataColumn[]): MetadataColumn {
  const [column] = chooseMetadata({ metadata }, [name]);
  if (column.texts.some(Boolean)) return column;
  throw badRequest(
    `The column ${JSON.stringify(column.name)}, which \`truth\` names, is empty for every item.`,
  );
}
