import { writeSync } from "node:fs";
import type { Time } from "./findings.js";

const [name, job] = process.argv.slice(2);
const { run } = await import(`./trials/${name}.js`);

let measured = {};
const time: Time = async (work) => {
  writeSync(1, "started\n");
  const began = performance.now();
  const result = await work();
  measured = {
    seconds: (performance.now() - began) / 1000,
    peakBytes: 1024 * process.resourceUsage().maxRSS,
  };
  writeSync(1, "finished\n");
  return result;
};

const findings = await run(JSON.parse(job), time);
console.log(JSON.stringify({ ...measured, ...findings }));
