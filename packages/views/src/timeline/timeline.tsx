import type { MetadataColumn } from "@primlink/core";
import { max } from "d3-array";
import { scaleUtc } from "d3-scale";
import { useMemo } from "preact/hooks";
import { mixOf } from "../colouring/shades.js";
import { layersOf, pieOf } from "../controls/swatch.js";
import { useWidth } from "../controls/use-width.js";
import type { ViewProps } from "../exploration.js";
import { ClusterRow } from "../lists/cluster-row.js";
import { countOf, formatCount } from "../numerals.js";
import { DAY, formatPeriods } from "./dates.js";
import { type Pool, poolByDate, spanOf } from "./pool.js";

interface TimelineProps extends ViewProps {
  readonly column: MetadataColumn;
  readonly listed: readonly number[];
}

const PRINTED_WIDTH = 540;
const STEPS = 45;
/** Diameters, in pixels. A mark's area follows its count. */
const [SMALLEST_MARK, ONE_ITEM, LARGEST_MARK] = [5, 8, 20];

/** A row for each cluster, with its items along an axis of time that all rows share. */
export function Timeline({ exploration, column, listed }: TimelineProps) {
  const { partition, colours } = exploration;
  const [first, last] = useMemo(() => spanOf(column) ?? [0, 0], [column]);
  const margin = Math.max((last - first) / 30, 3 * DAY);
  const x = scaleUtc([first - margin, last + margin], [0, 100]);
  const { ref, width } = useWidth<HTMLTableCellElement>(PRINTED_WIDTH);
  const ticks = x.ticks(Math.max(3, Math.min(width / 110, 6))).map(Number);
  const labels = labelTicks(ticks, (tick) => (x(tick) * width) / 100, width);
  const rows = listed.map((cluster) => ({
    cluster,
    ...poolByDate(column, partition.value.membersOf(cluster), Math.max(DAY, (last - first) / STEPS)),
  }));
  const most = max(rows, ({ days }) => max(days, ({ items }) => items.length)) ?? 1;
  const unit = Math.min(ONE_ITEM, LARGEST_MARK / Math.sqrt(most));
  const diameterOf = ({ items }: Pool) => Math.max(SMALLEST_MARK, unit * Math.sqrt(items.length));

  return (
    <table class="timeline">
      <thead>
        <tr>
          <th>Cluster</th>
          <th class="number">Size</th>
          <th class="track" aria-label={column.name} ref={ref}>
            {labels.map(({ text, at }) => (
              <span key={text} style={{ left: `${(100 * at) / width}%` }}>
                {text}
              </span>
            ))}
          </th>
        </tr>
      </thead>
      <tbody>
        {rows.map(({ cluster, days, periods, undated }, row) => (
          <ClusterRow key={row} {...{ exploration, cluster }}>
            <td class="number">
              {formatCount(partition.value.membersOf(cluster).length)}
              {undated > 0 && <small> ({formatCount(undated)} undated)</small>}
            </td>
            <td class="track">
              {ticks.map((tick) => (
                <i key={tick} class="tick" style={{ left: `${x(tick)}%` }} />
              ))}
              {periods.map((pool) => (
                <i
                  key={`${pool.from} ${pool.to}`}
                  class="period"
                  role="img"
                  title={`${countOf(pool.items.length, "item")} in ${column.texts[pool.items[0]]}, day unknown`}
                  style={{
                    left: `${x(pool.from)}%`,
                    width: `${x(pool.to) - x(pool.from)}%`,
                    background: layersOf(mixOf(colours.value, pool.items)),
                  }}
                />
              ))}
              {days.map((pool) => (
                <i
                  key={pool.from}
                  class="day"
                  role="img"
                  title={describe(pool)}
                  style={{
                    left: `${x((pool.from + pool.to) / 2)}%`,
                    width: `${Math.round(diameterOf(pool))}px`,
                    background: pieOf(mixOf(colours.value, pool.items)),
                  }}
                />
              ))}
            </td>
          </ClusterRow>
        ))}
      </tbody>
    </table>
  );
}

/** Labels for the ticks that have room, from the last one back. None runs over an edge. */
function labelTicks(ticks: readonly number[], placeOf: (tick: number) => number, width: number) {
  const labels: { text: string; at: number }[] = [];
  for (const [tick, text] of [...formatPeriods(ticks).entries()].reverse()) {
    const half = 3.6 * text.length + 2;
    const at = Math.max(half, Math.min(placeOf(ticks[tick]), width - half));
    if ((labels.at(-1)?.at ?? Infinity) - at >= 2 * half) labels.push({ text, at });
  }
  return labels.reverse();
}

function describe({ from, to, items }: Pool): string {
  const days = new Set([from, to].map((moment) => new Date(moment).toISOString().slice(0, 10)));
  return `${countOf(items.length, "item")}, ${[...days].join(" to ")}`;
}
