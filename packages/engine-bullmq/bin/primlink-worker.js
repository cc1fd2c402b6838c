#!/usr/bin/env node
import { main } from "../dist/worker/main.js";

// A connection that is still trying to reach Redis must not keep the process alive.
process.exit(await main(process.argv.slice(2)));
