import { availableParallelism, cpus, loadavg, machine, totalmem, type } from "node:os";
import { figure } from "./format.js";
import type { Peer } from "./peers.js";
import type { Settings } from "./settings.js";

/** The hardware, versions and settings of a run, as a Markdown list. */
export function describeConditions(
  { seed, scale, threads, engine }: Settings,
  peers: readonly Peer[],
): string {
  const hardware = [cpus()[0]?.model, `${availableParallelism()} cores`, figure(totalmem() / 1e9, " GB")];
  const software = [
    `${type()} ${machine()}`,
    `Node ${process.versions.node}`,
    ...peers.map(({ name, version }) => `${name} ${version}`),
  ];
  return [
    `- Hardware: ${hardware.join(", ")}; load ${loadavg()[0].toFixed(2)} at the start`,
    `- Software: ${software.join(", ")}`,
    `- Synthetic data, seed ${seed}, scale ${scale}; threads: ${threads}; engine: ${engine ?? "automatic"}`,
  ].join("\n");
}
