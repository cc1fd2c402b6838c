import { PrimlinkError, show } from "../errors.js";
import type { Engine, Problem } from "./engine.js";
import { prim } from "./prim.js";
import { lacksCores, pose } from "./reachability.js";

/** The engine that the caller asked for, or else the cheapest that can take the problem. */
export function chooseEngine(problem: Problem, offered: readonly Engine[], wanted?: Engine | string): Engine {
  const engines = [prim, ...offered];
  if (wanted === undefined) {
    // To find the cores for an engine takes about twice its own work, since each pair is met from both ends.
    const costs = engines.map(
      (engine) => (costOf(engine, problem) ?? Infinity) * (lacksCores(engine, problem) ? 3 : 1),
    );
    return engines[costs.reduce((best, cost, index) => (cost < costs[best] ? index : best), 0)];
  }
  const engine = typeof wanted === "string" ? engines.find(({ name }) => name === wanted) : wanted;
  if (!engine) {
    const names = [...new Set(engines.map(({ name }) => name))].join(", ");
    throw new PrimlinkError("BAD_OPTION", `There is no engine named ${show(wanted)}. Choose from ${names}.`);
  }
  if (costOf(engine, problem) === undefined) {
    // One that heeds nothing and needs a geometry is suitable but for the cores, so another stands in for it.
    if (problem.minSamples && !engine.heeds && engine.cost(problem) !== undefined)
      return chooseEngine(problem, offered);
    const subject = problem.source
      ? `the ${problem.source.metric.name} metric on these items`
      : "these distances";
    const message = `The ${engine.name} engine cannot take ${subject}. Leave the engine out to have one chosen.`;
    throw new PrimlinkError("UNSUITABLE_ENGINE", message);
  }
  return engine;
}

function costOf(engine: Engine, problem: Problem): number | undefined {
  if (typeof engine?.cost === "function") return engine.cost(pose(engine, problem));
  throw new PrimlinkError("BAD_OPTION", `Expected an engine, such as sweep(), not ${show(engine)}.`);
}
