import { randomLcg, randomNormal } from "d3-random";

const POINTS = 100_000;
const CLUMPS = 36;

/** Synthetic points in clumps along two spiral arms, as CSV. */
export function writeGalaxy(): string {
  const random = randomLcg(2);
  const normal = randomNormal.source(random)();
  const rows = Array.from({ length: POINTS }, (_, index) => {
    const isClumped = random() < 0.7;
    const along = isClumped ? Math.ceil((random() * CLUMPS) / 2) / (CLUMPS / 2) : random();
    const radius = 6 + 90 * along;
    const angle = 7.5 * along ** 0.7 + Math.PI * (index % 2);
    const spread = isClumped ? 1.6 + 2.6 * along : 3 + 4 * along;
    const point = [Math.cos(angle), Math.sin(angle)].map((part) =>
      (radius * part + spread * normal()).toFixed(3),
    );
    return `star_${index + 1},${point}`;
  });
  return ["star,x,y", ...rows, ""].join("\n");
}
