import { field, maximum, project, scale } from "@primlink/compose";
import { defineMetric, definePlugin } from "@primlink/core";
import { euclidean } from "@primlink/metric-euclidean";
import { haversine } from "@primlink/metric-haversine";

const MILLISECONDS_PER_DAY = 86_400_000;

const place = project(({ latitude, longitude }) => [latitude, longitude], haversine());
const time = project(({ onset }) => Date.parse(onset) / MILLISECONDS_PER_DAY, euclidean());
const serotype = field("serotype", (a, b) => (a === b ? 0 : Infinity));

/** Two cases are within 1 of each other if they are near in place and in time, and of the same serotype. */
export const outbreak = defineMetric({
  name: "outbreak",
  description: "Links cases of one serotype that are near in place and time",
  takes: "records",
  module: import.meta.url,
  options: {
    kilometres: { type: "number", default: 30, description: "The distance that counts as 1" },
    days: { type: "number", default: 14, description: "The time that counts as 1" },
  },
  create: ({ kilometres, days }) => maximum(scale(1 / kilometres, place), scale(1 / days, time), serotype),
});

export default definePlugin({ name: "outbreak", metrics: [outbreak] });
