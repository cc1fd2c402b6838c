import { definePlugin } from "@primlink/core";
import { CATALOGUE } from "./catalogue.js";
import { defineMl } from "./define.js";
import { EXTREME_FORMS } from "./extreme-forms.js";

/** The functions of ml-distance as metrics: `ml.manhattan()` here is `ml:manhattan` on the command line. */
export const ml = Object.fromEntries(
  Object.entries(CATALOGUE).map(([name, entry]) => [
    name,
    defineMl(`ml:${name}`, { ...entry, extreme: EXTREME_FORMS[name] }, import.meta.url),
  ]),
) as Readonly<Record<keyof typeof CATALOGUE, ReturnType<typeof defineMl>>>;

/** This package as a plugin. */
export default definePlugin({ name: "@primlink/metric-ml-distance", metrics: Object.values(ml) });
