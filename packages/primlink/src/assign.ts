import { type AssignOptions, assign as assignWith } from "@primlink/assign";
import { withBundled } from "./bundled/engines.js";

/** Finds each new item's nearest clustered item, on the fast engines. The tree and the items are never changed. */
export const assign: typeof assignWith = async <Item>(newItems: unknown, options: AssignOptions<Item>) =>
  assignWith(newItems as Item[], { ...options, engines: withBundled(options?.engines) });
