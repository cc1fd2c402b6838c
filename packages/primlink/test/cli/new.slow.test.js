import { readdirSync, readFileSync, realpathSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { beforeEach, expect, test } from "vitest";
import { enterFolder, primlink } from "../scratch.js";

beforeEach(() => void enterFolder({ "taken/notes.txt": "mine" }));

test.each(["metric", "cut", "reader", "exporter", "engine"])(
  "a new %s goes by its own name throughout",
  async (kind) => {
    expect((await primlink(`new ${kind} plugins/primlink-plugin-time-lag`)).code).toBe(0);
    const read = (file) => readFileSync(`plugins/primlink-plugin-time-lag/${file}`, "utf8");
    const texts = ["README.md", "package.json", "src/index.ts", "src/index.test.ts"].map(read);
    expect(texts.join()).not.toMatch(new RegExp(`my-?${kind}|workspace:`, "i"));
    expect(texts[2]).toContain('name: "time-lag"');
    const { name, devDependencies } = JSON.parse(texts[1]);
    expect(name).toBe("primlink-plugin-time-lag");
    expect(realpathSync(`plugins/${name}/${devDependencies.primlink.slice("file:".length)}`)).toBe(
      realpathSync(fileURLToPath(new URL("../..", import.meta.url))),
    );
  },
);

test.each([
  ["metric taken", "taken is not empty"],
  ["metric cosine", "its own metric named cosine"],
  ["metric 2d", "cannot name a plugin"],
  ["format mine", "metric, cut, reader, exporter, engine"],
])("new %s is refused, and writes nothing", async (operands, message) => {
  expect(await primlink(`new ${operands}`)).toMatchObject({
    code: 2,
    stderr: expect.stringContaining(message),
  });
  expect(readdirSync(".", { recursive: true })).toEqual(["taken", "taken/notes.txt"]);
});
