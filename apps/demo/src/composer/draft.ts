import { computed, signal } from "@preact/signals";
import { metricNamed } from "../offer.js";
import { settings } from "../workbench.js";

/** An expression, or a weight for each column. */
export type Measure = string | ReadonlyMap<string, number | undefined>;

/** The metric of the settings, if it is more than a name. */
export const applied = computed((): Measure | undefined => {
  const { metric, weights } = settings.value ?? {};
  return weights ?? (metricNamed(metric) ? undefined : metric);
});

/** What is being edited in its place. It runs only when it is applied. */
export const draft = signal<Measure>();
