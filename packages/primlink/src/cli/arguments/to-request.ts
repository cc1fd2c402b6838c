import type { Request } from "@primlink/analysis";
import type { ReadOptions } from "@primlink/read";
import type { Files } from "../input/source.js";
import { usageError } from "../terminal/report.js";
import { READING } from "./flag-groups.js";
import type { Flags } from "./flags.js";

/** What some flags ask of the analysis of a file. */
export async function toRequest(flags: Flags, files: Files): Promise<Request> {
  const { metric, minSamples, maxHeight, sharedNeighbours, engine, threads, start } = flags;
  const { fillNoise, focus, subtree, show, truth, previous } = flags;
  return {
    ...{ metric, minSamples, maxHeight, sharedNeighbours, engine, threads, start },
    ...{ fillNoise, focus, subtree, truth },
    show: show?.length === 1 && show[0] === "all" ? "all" : show,
    cuts: toCuts(flags),
    read: toReading(flags, files),
    metadata: toMetadata(flags, files),
    previous: previous === undefined ? undefined : files.open(previous),
    options: toOptions(flags),
    plugins: await importPlugins(flags),
  };
}

export async function importPlugins({ plugin: specifiers }: Flags): Promise<Request["plugins"]> {
  return specifiers && (await import("../../plugins/load.js")).importPlugins(specifiers, process.cwd());
}

/** The cuts in the order typed. Each minimum size applies to every --k and --height, or else stands alone. */
function toCuts({ cuts: levels, minSize: sizes, noise, cut: name }: Flags): Request["cuts"] {
  if (!levels && !sizes && !noise && name === undefined) return [];
  const shared = { ...(name !== undefined && { name }), ...(noise && { noise }) };
  return (levels ?? [{}]).flatMap((level) =>
    (sizes ?? [undefined]).map((minSize) => ({ ...level, ...(minSize && { minSize }), ...shared })),
  );
}

/** Each flag of reading goes by its option's name, but for --input. */
function toReading(flags: Flags, files: Files): ReadOptions {
  const names = READING.map((flag) => flag.attributeName() as keyof Flags).filter((name) => name in flags);
  const {
    input: kind,
    labels,
    ...others
  } = Object.fromEntries(names.map((name) => [name, flags[name]])) as Flags;
  return { ...others, kind, labels: labels === undefined ? undefined : files.open(labels).source };
}

function toMetadata(
  { metadata, metadataKey: key, metadataSheet: sheet }: Flags,
  files: Files,
): Request["metadata"] {
  if (!metadata && (key ?? sheet) !== undefined) {
    throw usageError(`--metadata-${key === undefined ? "sheet" : "key"} has no use without --metadata.`);
  }
  return metadata?.map((path) => ({ ...files.open(path), key, sheet }));
}

/** Of two settings of one option the later wins, so it must come later among the keys too. */
function toOptions({ settings }: Flags): Request["options"] {
  const isLast = ([path]: readonly unknown[], index: number) =>
    settings?.findLastIndex(([other]) => other === path) === index;
  return settings && Object.fromEntries(settings.filter(isLast));
}
