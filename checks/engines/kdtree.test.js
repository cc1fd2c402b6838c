import { engineSuite } from "@primlink/testing";
import { kdtree } from "primlink";
import { test } from "vitest";

for (const { name, run } of engineSuite(kdtree(), { size: 3000 })) test(name, run);
