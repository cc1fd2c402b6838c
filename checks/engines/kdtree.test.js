import { engineSuite } from "@primlink/testing";
import { kdtree } from "primlink";
import { test } from "vitest";

// The unit tests run this suite at a size that starts few workers.
for (const { name, run } of engineSuite(kdtree(), { size: 3000 })) {
  if (/threads|a ceiling too|progress|cancelled/.test(name)) test(name, run);
}
