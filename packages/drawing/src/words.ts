/** A whole number with its thousands marked. */
export function formatCount(count: number): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ",");
}

/** A count with its noun: "1 item", "42,049 items". */
export function countOf(count: number, noun: string): string {
  return `${formatCount(count)} ${noun}${count === 1 ? "" : "s"}`;
}

/** A cluster's name after the noun, unless it begins with that: "cluster 3", but "cluster_81". */
export function callCluster(name: string, noun = "cluster"): string {
  return /^cluster/i.test(name) ? name : `${noun} ${name}`;
}
