import { FAINT } from "../colouring/palette.js";
import type { Exploration } from "../exploration.js";
import { clipped } from "../plot/axes.js";
import type { Inks } from "../theme.js";
import { type Frame, LETTER_WIDTH, visiblePositions } from "./frame.js";

/** Writes the labels under the leaves, once there is room. */
export function paintLabels(
  context: CanvasRenderingContext2D,
  exploration: Exploration,
  frame: Frame,
  inks: Inks,
): void {
  const { tree, longestLabel } = exploration;
  const { labels, x, pitch } = frame;
  if (!labels) return;
  const shades = exploration.shades.value;
  const [start, end] = visiblePositions(frame, tree.size);
  const isLevel = pitch > LETTER_WIDTH * (longestLabel + 1);
  clipped(context, labels, () => {
    context.font = context.font.replace(/[\d.]+px/, `${Math.min(pitch + 1, 11)}px`);
    if (!isLevel) context.rotate(-Math.PI / 2);
    context.textAlign = isLevel ? "center" : "right";
    context.textBaseline = "middle";
    for (let position = start; position < end; position++) {
      const item = tree.order[position];
      const middle = x(position + 0.5) + 1;
      context.fillStyle = shades[item] === FAINT ? inks.shades[FAINT] : inks.text;
      if (isLevel) context.fillText(tree.labelOf(item), middle, labels.top + 8, pitch);
      else
        context.fillText(
          shorten(context, tree.labelOf(item), labels.bottom - labels.top),
          -labels.top,
          middle,
        );
    }
  });
}

/** Drops the middle of a label that is too long, since labels often differ only at the end. */
function shorten(context: CanvasRenderingContext2D, label: string, room: number): string {
  const letters = Array.from(label.length > 80 ? label.slice(0, 40) + label.slice(-40) : label);
  let text = letters.join("");
  for (
    let kept = Math.min(letters.length >> 1, 12);
    kept > 0 && context.measureText(text).width > room;
    kept--
  ) {
    text = `${letters.slice(0, kept).join("")}…${letters.slice(-kept).join("")}`;
  }
  return text;
}
