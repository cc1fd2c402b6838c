/** A module to preload. It prints how many workers a program started. */
const COUNT_WORKERS = `
  let workers = 0;
  process.on("worker", () => workers++).on("exit", () => console.log("workers:", workers));`;

/** Writes rows enough for the sweep to start a thread, and gives the command that runs Node and counts threads. */
export function prepareSweep(project) {
  const cell = (row, column) => Math.sin((row + 1) * (column + 1.5) ** 2).toFixed(6);
  const rows = Array.from({ length: 9000 }, (_, row) =>
    Array.from({ length: 96 }, (_, column) => cell(row, column)),
  );
  project.write("rows.csv", [rows[0].map((_, column) => `x${column}`), ...rows].join("\n"));
  project.write("count-workers.js", COUNT_WORKERS);
  return ["node", "--import", "./count-workers.js"];
}
