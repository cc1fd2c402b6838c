import type { Inks } from "../theme.js";
import type { Box } from "./viewport.js";

/** A labelled place on an axis, in pixels. */
export interface Tick {
  readonly at: number;
  readonly label: string;
}

/** Draws grid lines across a box or down it, with their labels outside. */
export function paintAxis(
  context: CanvasRenderingContext2D,
  side: "left" | "bottom",
  ticks: readonly Tick[],
  { left, top, right, bottom }: Box,
  inks: Inks,
): void {
  context.textAlign = side === "left" ? "right" : "center";
  context.textBaseline = "middle";
  for (const { at, label } of ticks) {
    context.fillStyle = inks.grid;
    if (side === "left") context.fillRect(left, Math.floor(at), right - left, 1);
    else context.fillRect(Math.floor(at), top, 1, bottom - top);
    context.fillStyle = inks.text;
    if (side === "left") context.fillText(label, left - 6, at, left - 8);
    else context.fillText(label, at, bottom + 11);
  }
}

/** Runs some drawing that must stay within a box. */
export function clipped(
  context: CanvasRenderingContext2D,
  { left, top, right, bottom }: Box,
  draw: () => void,
): void {
  context.save();
  context.beginPath();
  context.rect(left, top, right - left, bottom - top);
  context.clip();
  draw();
  context.restore();
}

/** Writes some text around a point, with a rim that keeps it clear of the marks behind. */
export function writeWithHalo(
  context: CanvasRenderingContext2D,
  text: string,
  x: number,
  y: number,
  colour: string,
  { paper }: Inks,
): void {
  Object.assign(context, { textAlign: "center", textBaseline: "middle", lineJoin: "round", lineWidth: 3 });
  context.strokeStyle = paper;
  context.strokeText(text, x, y);
  context.fillStyle = colour;
  context.fillText(text, x, y);
}
