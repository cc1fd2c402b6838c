import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { ProgressDisplay } from "../../src/cli/terminal/progress.js";

const { isTTY } = process.stderr;
let printed;

beforeEach(() => {
  printed = "";
  vi.useFakeTimers();
  vi.stubEnv("TERM", "xterm");
  vi.spyOn(process.stderr, "write").mockImplementation((text) => {
    printed += text;
    return true;
  });
});

afterEach(() => {
  process.stderr.isTTY = isTTY;
  vi.useRealTimers();
  vi.unstubAllEnvs();
  vi.restoreAllMocks();
});

/** Goes halfway through a step that would take so many seconds. */
function goHalfway(seconds, { terminal, quiet }) {
  process.stderr.isTTY = terminal;
  const display = new ProgressDisplay(quiet);
  for (let step = 1; step <= 32; step++) {
    vi.advanceTimersByTime((seconds * 1000) / 64);
    display.update("Clustering", step / 64);
  }
  display.clear();
}

test("a long step in a terminal gets a bar with the time left, which is then wiped", () => {
  goHalfway(64, { terminal: true });
  expect(printed).toMatch(/Clustering █{15}░{15} 50%, 32s left/);
  expect(printed.endsWith("\x1b[2K")).toBe(true);
});

test.each([
  ["a short step", 1, { terminal: true }],
  ["a pipe", 64, { terminal: false }],
  ["--quiet", 64, { terminal: true, quiet: true }],
])("%s gets no bar", (_, seconds, setting) => {
  goHalfway(seconds, setting);
  expect(printed).toBe("");
});
