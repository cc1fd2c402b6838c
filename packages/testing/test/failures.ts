/** The names of the checks that fail, one to a line. */
export async function failures(checks) {
  const failed = [];
  for (const { name, run } of checks) await run().catch(() => failed.push(name));
  return failed.join("\n");
}
