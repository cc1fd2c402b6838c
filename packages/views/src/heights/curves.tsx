import type { Level } from "@primlink/export-levels";
import { useMemo } from "preact/hooks";
import { useWidth } from "../controls/use-width.js";
import { useCutSlider } from "../cut/cut-slider.js";
import { heightScale } from "../dendrogram/height-scale.js";
import type { ViewProps } from "../exploration.js";
import { inks } from "../theme.js";

/** A figure that changes with the height. */
export interface Curve {
  readonly name: "clusters" | "singles" | "largest" | "precision" | "recall" | "f1";
  readonly title: string;
  readonly shade: number;
}

/** Some curves on one axis, from 0 to a top. */
export interface Panel {
  readonly curves: readonly Curve[];
  readonly top: number;
  readonly format: (value: number) => string;
}

interface CurvesProps extends ViewProps {
  /** The first is the state below every merge. */
  readonly rows: readonly Omit<Level, "pair" | "rounded">[];
  readonly panels: readonly Panel[];
  readonly best?: Level;
}

const [LEFT, RIGHT, HEIGHT, GAP, FOOT] = [54, 18, 236, 20, 20];

/** Curves against the height, with the cut as a line that can be dragged. */
export function Curves({ exploration, rows, panels, best }: CurvesProps) {
  const { heights, levels, spacing, cutHeight } = exploration;
  const { ref, width } = useWidth<HTMLDivElement>(680);
  const x = useMemo(() => {
    const finite = heights.filter((height) => height < Infinity);
    return heightScale(finite, spacing.value, [LEFT, width - RIGHT], { room: 44 });
  }, [heights, spacing.value, width]);
  const { slider, dragTo } = useCutSlider(exploration, x, "Cut on the curves", "horizontal");
  const drag = (event: PointerEvent) =>
    dragTo(event.clientX - (ref.current?.getBoundingClientRect().left ?? 0));
  const bottom = HEIGHT - FOOT;
  const depth = bottom / panels.length - GAP;
  const yOf = (panel: number, share: number) => GAP + panel * (depth + GAP) + depth * (1 - share);
  // Above a ceiling, nothing is known.
  const end = Math.min(
    x(exploration.tree.maxHeight ?? Math.max(levels[levels.length - 1], x.invert(width))),
    width - RIGHT,
  );
  const trace = (name: Curve["name"], y: (value: number) => number) => {
    const known = rows.filter((row) => !Number.isNaN(row[name] ?? NaN));
    const steps = known.map(
      (row, at) => `${at ? "H" : "M"}${x(row.height)}${at ? "V" : " "}${y(row[name] ?? 0)}`,
    );
    return known.length > 0 ? `${steps.join("")}H${end}` : "";
  };

  return (
    <div
      class="curves"
      ref={ref}
      {...slider}
      onPointerDown={(event) => {
        event.currentTarget.setPointerCapture(event.pointerId);
        // A finger may be about to scroll the page.
        if (event.pointerType !== "touch") drag(event);
      }}
      onPointerMove={(event) =>
        event.currentTarget.hasPointerCapture(event.pointerId) && event.movementX && drag(event)
      }
      onPointerUp={drag}
    >
      <svg width={width} height={HEIGHT} aria-hidden="true">
        {x.ticks.map(({ at, label }) => (
          <g key={label}>
            <path class="grid" d={`M${at} ${GAP}V${bottom}`} />
            <text x={at} y={HEIGHT - 5} text-anchor="middle">
              {label}
            </text>
          </g>
        ))}
        {panels.map(({ curves, top, format }, panel) => (
          <g key={curves[0].name}>
            {[0, top].map((value) => (
              <g key={value}>
                <path class="grid" d={`M${LEFT} ${yOf(panel, value / top)}H${width - RIGHT}`} />
                <text x={LEFT - 6} y={yOf(panel, value / top) + 3} text-anchor="end">
                  {format(value)}
                </text>
              </g>
            ))}
            {curves.map(({ name, shade }) => (
              <path
                key={name}
                class="curve"
                stroke={inks.value.shades[shade]}
                d={trace(name, (value) => yOf(panel, value / top))}
              />
            ))}
          </g>
        ))}
        {best && <circle cx={x(best.height)} cy={yOf(panels.length - 1, best.f1 ?? 0)} r={4} />}
        {cutHeight.value !== undefined && <path class="cut" d={`M${x(cutHeight.value)} 6V${bottom}`} />}
      </svg>
    </div>
  );
}
