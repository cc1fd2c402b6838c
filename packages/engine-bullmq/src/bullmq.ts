import { defineEngine, PrimlinkError } from "@primlink/core";
import { parseAddress } from "./address.js";
import { checkBlockSize } from "./block-size.js";
import { prepareRun } from "./run.js";

/** Spreads the pairs over `primlink-worker` processes on any number of machines. It runs only when named. */
export const bullmq = defineEngine({
  name: "bullmq",
  description: "Spreads the pairs over primlink-worker processes, through Redis",
  options: {
    url: { type: "string", description: "The address of Redis; PRIMLINK_REDIS_URL by default" },
    blockSize: { type: "number", description: "Items per block; a job covers one block or two" },
    patience: { type: "number", default: 60, description: "Seconds to wait for a Redis that goes away" },
    expiry: { type: "number", default: 86_400, description: "Seconds for which a killed run can be resumed" },
  },
  create({ url, blockSize, patience, expiry }) {
    if (blockSize !== undefined) checkWhole("blockSize", blockSize, 2 ** 30);
    checkWhole("patience", patience, 10 ** 6);
    checkWhole("expiry", expiry, 10 ** 9);
    return {
      // Never the cheapest, so loading the plugin sends no data anywhere.
      cost: () => Infinity,
      heeds: ["minSamples", "cores"],
      async run(problem, context) {
        const run = prepareRun(problem);
        if (blockSize !== undefined) checkBlockSize(problem.dissimilarity.size, blockSize);
        const address = parseAddress(url);
        // BullMQ is slow to load, and a command that only lists this engine does not need it.
        const { coordinate } = await import("./coordinate.js");
        return coordinate(run, { address, blockSize, patience, expiry }, context);
      },
    };
  },
});

function checkWhole(name: string, value: number, most: number): void {
  if (Number.isInteger(value) && value >= 1 && value <= most) return;
  const message = `The option ${name} of bullmq must be a whole number from 1 to ${most}, not ${value}.`;
  throw new PrimlinkError("BAD_OPTION", message);
}
