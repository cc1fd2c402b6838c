import { engineSuite } from "@primlink/testing";
import { sweep } from "primlink";
import { test } from "vitest";

for (const { name, run } of engineSuite(sweep(), { size: 800 })) test(name, run);
