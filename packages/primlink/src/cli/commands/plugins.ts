import { Catalog, type Kind, type Part } from "@primlink/analysis";
import type { OptionSpec } from "@primlink/core";
import { BUNDLE } from "../../bundled/bundle.js";
import { align } from "../../text/align.js";
import { printable } from "../../text/printable.js";
import { spell } from "../../text/spell-options.js";
import type { Flags } from "../arguments/flags.js";
import { importPlugins } from "../arguments/to-request.js";
import { print } from "../output/write.js";

const HEADINGS: Record<Kind, string> = {
  metrics: "Metrics (--metric)",
  engines: "Engines (--engine)",
  cuts: "Cuts (--cut)",
  exporters: "Formats (--format)",
  readers: "Readers (--input)",
};

/** `primlink plugins`: every part, with its options and the plugin that it comes from. */
export async function pluginsCommand(_: readonly string[], flags: Flags): Promise<void> {
  const catalog = await Catalog.open(BUNDLE, await importPlugins(flags));
  const lines = [];
  for (const kind of Object.keys(HEADINGS) as Kind[]) {
    const parts = await catalog.listed(kind);
    lines.push(`${HEADINGS[kind]}\n`);
    for (const plugin of new Set(parts.map((part) => part.plugin))) {
      const rows = parts.filter((part) => part.plugin === plugin).flatMap(describePart);
      lines.push(`  from ${printable(plugin.name)}\n`, ...align(rows, "    "));
    }
    lines.push("\n");
  }
  await print([...lines, "Set an option with --option key=value, or --option name.key=value.\n"]);
}

function describePart({ definition }: Part): string[][] {
  const endings = "extensions" in definition && definition.extensions?.join(" ");
  const rows = [
    [definition.name, definition.description + (endings ? ` (${endings})` : "")],
    ...Object.entries(definition.options ?? {}).map(([key, spec]) => describeOption(key, spec)),
  ];
  return rows.map((row) => row.map((cell) => printable(cell)));
}

function describeOption(
  key: string,
  { type, choices, description = "", default: usual }: OptionSpec,
): string[] {
  const values = choices?.join("|") ?? (type === "boolean" ? "true|false" : `<${type}>`);
  return [`  ${spell(key)}=${values}`, description + (usual === undefined ? "" : ` (default: ${usual})`)];
}
