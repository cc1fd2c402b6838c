import { expect, test } from "vitest";
import { analyse } from "../src/index.js";

const table = (values) => `name,x\n${values.map((x) => `at ${x},${x}\n`).join("")}`;
const BEFORE = [0, 1, 2, 4, 5, 6, 20, 21, 22, 40];

async function written(result, format) {
  let text = "";
  for await (const chunk of result.write(format)) text += chunk;
  return text;
}

test.each([
  [[{ height: 2 }], true],
  [[{ k: 4 }, { height: 1 }], true],
  [[{ name: "hdbscan", minSize: 3 }], false],
])("a result that is cut again at %j is that of a fresh run", async (cuts, isSameTree) => {
  const { tree } = await analyse(table(BEFORE), { cuts: [{ height: 1 }, { height: 2 }] });
  for (const [values, previous] of [[BEFORE], [BEFORE, tree], [[30, 3, ...BEFORE], tree]]) {
    const first = await analyse(table(values), { cuts: [{ height: 1 }], previous });
    const [again, fresh] = [await first.recut({ cuts }), await analyse(table(values), { cuts, previous })];
    expect(await written(again, "json")).toBe(await written(fresh, "json"));
    expect(again.remarks).toEqual(fresh.remarks);
    expect(again.tree.order === first.tree.order).toBe(isSameTree);
  }
});
