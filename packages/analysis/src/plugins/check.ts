import { CONTRACT_VERSION, type Plugin, PrimlinkError } from "@primlink/core";
import { KINDS, titleOf } from "./part.js";

type Unchecked = Readonly<Record<string, unknown>> | undefined;

const OPTION_TYPES: unknown[] = ["boolean", "number", "string", "list"];
const ITEM_TYPES: unknown[] = [undefined, "vectors", "tokens", "places", "strings", "records"];

/** Throws unless what the user gave is a plugin. Only its shape counts, so it may use its own core. */
export function checkPlugin(plugin: Plugin, specifier: string): void {
  if (!isName(plugin?.name) || typeof plugin.contract !== "number") {
    const message = `The plugin ${specifier} must have definePlugin({ name, … }) as its default export.`;
    throw new PrimlinkError("BAD_PLUGIN", message);
  }
  const fault = findFault(plugin);
  if (fault) throw new PrimlinkError("BAD_PLUGIN", `The plugin ${titleOf({ plugin, specifier })} ${fault}.`);
}

function findFault(plugin: Plugin): string | undefined {
  if (plugin.contract !== CONTRACT_VERSION) {
    const older = plugin.contract < CONTRACT_VERSION ? "the plugin" : "primlink";
    return `was written for contract version ${plugin.contract}, but this primlink has version ${CONTRACT_VERSION}. Update ${older}`;
  }
  for (const kind of KINDS) {
    const factories = plugin[kind] ?? [];
    if (!Array.isArray(factories)) return `is malformed: ${kind} must be an array`;
    for (const [index, factory] of factories.entries()) {
      const fault = findFaultInDefinition(typeof factory === "function" ? factory.definition : undefined);
      if (fault) return `is malformed: ${kind}[${index}] ${fault}`;
    }
  }
  return KINDS.some((kind) => plugin[kind]?.length)
    ? undefined
    : "lists no metrics, engines or exporters, nor any readers or cuts";
}

function findFaultInDefinition(definition: Unchecked): string | undefined {
  if (!definition) return "must be what defineMetric, defineEngine or defineExporter returns, not yet called";
  const { name, description, options, extensions = [], takes } = definition;
  if (!isName(name)) return "needs a name";
  if (typeof description !== "string") return "needs a description";
  if (!ITEM_TYPES.includes(takes)) return `must take one of ${ITEM_TYPES.slice(1).join(", ")}`;
  if (!Array.isArray(extensions) || !extensions.every(isName))
    return 'must list its extensions, as in [".dot"]';
  for (const [key, spec] of Object.entries((options ?? {}) as Record<string, Unchecked>)) {
    if (!OPTION_TYPES.includes(spec?.type))
      return `must give its option ${key} a type: one of ${OPTION_TYPES.join(", ")}`;
    if (!Array.isArray(spec?.choices ?? [])) return `must list the choices of its option ${key} in an array`;
  }
  return undefined;
}

function isName(value: unknown): value is string {
  return typeof value === "string" && value !== "";
}
