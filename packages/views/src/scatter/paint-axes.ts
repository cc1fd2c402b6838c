import { range, tickStep } from "d3-array";
import { paintAxis, type Tick } from "../plot/axes.js";
import { wrapLongitude } from "../projection/places.js";
import type { Projection } from "../projection/projection.js";
import type { Inks } from "../theme.js";
import type { Frame } from "./frame.js";

type Scale = Frame["x"];

/** Draws the grid and its ticks behind whatever is drawn already, and the titles in front. */
export function paintAxes(
  context: CanvasRenderingContext2D,
  { axes, isMap }: Projection,
  { x, y, box }: Frame,
  inks: Inks,
): void {
  if (!axes) return;
  const [across, up] = [(box.right - box.left) / 90, (box.bottom - box.top) / 70];
  const faintly = isMap ? { ...inks, grid: `${inks.coast}40` } : inks;
  context.globalCompositeOperation = "destination-over";
  paintAxis(context, "left", isMap ? degreeTicks(y, up, 90, "NS") : numberTicks(y, up), box, faintly);
  paintAxis(
    context,
    "bottom",
    isMap ? degreeTicks(x, across, Infinity, "EW") : numberTicks(x, across),
    box,
    faintly,
  );
  context.globalCompositeOperation = "source-over";
  if (isMap) return;
  context.fillStyle = inks.text;
  context.textAlign = "right";
  context.fillText(`${axes[0]} →`, box.right - 4, box.bottom - 9);
  context.textAlign = "left";
  context.fillText(`↑ ${axes[1]}`, box.left + 4, box.top + 8);
}

function numberTicks(scale: Scale, count: number): Tick[] {
  const largest = Math.max(...scale.domain().map(Math.abs));
  const format = scale.tickFormat(count, largest >= 1e6 || largest < 1e-3 ? "~e" : undefined);
  return scale.ticks(count).map((value) => ({ at: scale(value), label: format(value) }));
}

/** Far-apart ticks come at steps that divide the circle. */
function degreeTicks(scale: Scale, count: number, most: number, [above, below]: string): Tick[] {
  const [from, to] = scale.domain();
  const decimalStep = tickStep(from, to, count);
  const step = decimalStep > 20 ? 0.6 * decimalStep : decimalStep;
  const format = scale.tickFormat(count);
  const labelOf = (degrees: number) =>
    `${format(Math.abs(degrees))}°${degrees % 180 ? (degrees > 0 ? above : below) : ""}`;
  return range(Math.ceil(from / step) * step, to, step)
    .filter((degrees) => Math.abs(degrees) <= most)
    .map((degrees) => ({ at: scale(degrees), label: labelOf(wrapLongitude(degrees)) }));
}
