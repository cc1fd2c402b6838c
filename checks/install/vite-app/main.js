import { cluster } from "primlink";

const [rows, columns] = [12_000, 96];
const data = Float32Array.from(
  { length: rows * columns },
  (_, at) => 10 * (Math.floor(at / columns) % 3) + Math.random(),
);
const tree = await cluster({ data, rows, columns }, { threads: 2 });
document.querySelector("output").textContent = `${tree.engine} ${new Set(tree.cut({ height: 20 })).size}`;
