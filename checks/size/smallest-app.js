export { cluster } from "@primlink/core";
export { toNewick } from "@primlink/export-newick";
export { euclidean } from "@primlink/metric-euclidean";
