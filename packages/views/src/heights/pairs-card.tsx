import { useSignal } from "@preact/signals";
import { bisectLeft, bisectRight, range } from "d3-array";
import { useLayoutEffect, useMemo, useRef } from "preact/hooks";
import type { ViewProps } from "../exploration.js";
import { ItemLink } from "../lists/links.js";
import { formatBeside, formatCount } from "../numerals.js";

const FIRST_PAIRS = 3;

/** The pairs that join just above the cut and just below it, by which a person can judge its height. */
export function PairsCard({ exploration }: ViewProps) {
  const { tree, cutHeight } = exploration;
  const { splits, heights } = useMemo(() => {
    const splits = range(1, tree.size).sort((a, b) => tree.heights[a] - tree.heights[b] || a - b);
    return { splits, heights: exploration.heights.subarray(1) };
  }, [tree]);
  const shown = useSignal(FIRST_PAIRS);
  const cut = cutHeight.value;
  const finite = bisectLeft(heights, Infinity);
  const joined = Math.min(bisectRight(heights, cut ?? 0), finite);
  const lengthen = () => {
    shown.value = shown.value === FIRST_PAIRS ? 20 : shown.value + 100;
  };
  const scroller = useRef<HTMLDivElement>(null);
  // The cut stays in the middle, however long the pairs above it are.
  useLayoutEffect(() => {
    const [list, below] = [scroller.current, scroller.current?.querySelector<HTMLElement>("tbody + tbody")];
    if (list && below) list.scrollTop = below.offsetTop - list.clientHeight / 2;
  }, [joined, shown.value]);
  const sides = [
    {
      title: "Just above the cut",
      ranks: range(joined, Math.min(joined + shown.value, finite)),
      total: finite - joined,
    },
    { title: "Just below the cut", ranks: range(Math.max(0, joined - shown.value), joined), total: joined },
  ];

  return (
    <section class="card list pairs" aria-label="Pairs">
      <header>
        <h2>Pairs at the cut</h2>
        {cut !== undefined && sides.some(({ total }) => total > shown.value) && (
          <button type="button" class="quiet" onClick={lengthen}>
            More pairs
          </button>
        )}
      </header>
      <div class="scroller" ref={scroller}>
        {cut === undefined ? (
          <p class="hint">This cut has no one height. Click on the curves to cut at one.</p>
        ) : (
          <table>
            {sides.map(({ title, ranks, total }) => (
              <tbody key={title}>
                <tr class="side">
                  <th colSpan={3} scope="rowgroup">
                    {title}{" "}
                    <small>
                      {total > 0 ? `${formatCount(ranks.length)} of ${formatCount(total)}` : "none"}
                    </small>
                  </th>
                </tr>
                {ranks.toReversed().map((rank) => (
                  <Pair key={splits[rank]} {...{ exploration, cut }} split={splits[rank]} />
                ))}
              </tbody>
            ))}
          </table>
        )}
      </div>
    </section>
  );
}

/** What the two have in common is pale, so that their differences stand out. */
function Pair({ exploration, split, cut }: ViewProps & { readonly split: number; readonly cut: number }) {
  const { tree, described, truth } = exploration;
  const pair = [tree.attachedTo[split], tree.order[split]];
  const [a, b] = pair.map((item) => truth?.texts[item]);
  return (
    <tr class="pair">
      <td>
        {formatBeside(tree.heights[split], cut)}
        {a && b && <small>{a === b ? "one group" : "two groups"}</small>}
      </td>
      {pair.map((item) => (
        <td key={item}>
          <div>
            <ItemLink {...{ exploration, item }} />
            {described
              .filter(({ texts }) => texts[item])
              .map(({ name, texts }) => (
                <span
                  key={name}
                  title={`${name}: ${texts[item]}`}
                  data-same={texts[pair[0]] === texts[pair[1]]}
                >
                  {"\u00a0· "}
                  <span class={texts[item].length <= 12 ? "unbroken" : undefined}>{texts[item]}</span>
                </span>
              ))}
          </div>
        </td>
      ))}
    </tr>
  );
}
