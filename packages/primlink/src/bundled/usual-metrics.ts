import type { Plugin } from "@primlink/core";
import cosine from "@primlink/metric-cosine";
import euclidean from "@primlink/metric-euclidean";
import hamming from "@primlink/metric-hamming";
import haversine from "@primlink/metric-haversine";

/** The metrics that a reader may name as suiting a file. */
export default [euclidean, cosine, hamming, haversine] as readonly Plugin[];
