import { effect, useSignal } from "@preact/signals";
import type { ComponentChildren } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { onKeys } from "../controls/on-keys.js";
import type { Exploration } from "../exploration.js";
import type { Focus } from "../focus.js";
import { isPrinting } from "../theme.js";
import type { Viewport } from "./viewport.js";

interface PlotProps {
  readonly label: string;
  readonly exploration: Exploration;
  readonly viewport: Viewport;
  /** It runs again whenever a signal that it reads changes. */
  readonly paint: (context: CanvasRenderingContext2D) => void;
  /** What lies at a point of the canvas. */
  readonly pick: (x: number, y: number) => Focus | undefined;
  /** What floats over the canvas. */
  readonly children?: ComponentChildren;
}

const PAN = 60;

/** A canvas that pans and zooms by pointer or keyboard, and on which things are hovered and selected. */
export function Plot({
  label,
  exploration: { hovered, select, chainTo },
  viewport,
  paint,
  pick,
  children,
}: PlotProps) {
  const canvas = useRef<HTMLCanvasElement>(null);
  // Words on a canvas do not follow when the page's typeface arrives, so it is painted again then.
  const typeface = useSignal("system-ui, sans-serif");
  useLayoutEffect(() => {
    const { fontFamily } = getComputedStyle(canvas.current as HTMLCanvasElement);
    const take = () => {
      typeface.value = fontFamily;
    };
    if (document.fonts.check(`11px ${fontFamily}`)) take();
    else document.fonts.load(`11px ${fontFamily}`).then(take, take);
  }, []);
  useLayoutEffect(() => viewport.attach(canvas.current as HTMLCanvasElement), [viewport]);
  useLayoutEffect(
    () =>
      effect(() => {
        const context = clear(canvas.current as HTMLCanvasElement, viewport.size.value, typeface.value);
        if (context) paint(context);
      }),
    [viewport, paint],
  );

  const keys: Record<string, () => void> = {
    ArrowLeft: () => viewport.panBy(PAN, 0),
    ArrowRight: () => viewport.panBy(-PAN, 0),
    ArrowUp: () => viewport.panBy(0, PAN),
    ArrowDown: () => viewport.panBy(0, -PAN),
    "+": viewport.zoomIn,
    "=": viewport.zoomIn,
    "-": viewport.zoomOut,
    "0": viewport.reset,
  };
  const hover = (focus?: Focus) => {
    if (JSON.stringify(focus) !== JSON.stringify(hovered.value)) hovered.value = focus;
  };

  return (
    <div class="plot">
      <canvas
        ref={canvas}
        tabIndex={0}
        aria-label={`${label}. Arrow keys pan, plus and minus zoom, and 0 shows all.`}
        onKeyDown={(event) => onKeys(event, keys)}
        onPointerMove={(event) => hover(event.buttons ? undefined : pick(event.offsetX, event.offsetY))}
        onPointerLeave={() => hover()}
        onWheel={() => hover()}
        onClick={(event) => {
          const focus = pick(event.offsetX, event.offsetY);
          if (event.shiftKey && focus?.kind === "item") chainTo(focus.item);
          else select(focus);
        }}
      />
      {children}
    </div>
  );
}

/** The pixels of a canvas to one of the page. */
export function density(): number {
  return isPrinting.value ? 3 : Math.min(devicePixelRatio, 2);
}

function clear(
  canvas: HTMLCanvasElement,
  { width, height }: { width: number; height: number },
  typeface: string,
) {
  const context = canvas.getContext("2d");
  if (!context || width === 0 || height === 0) return undefined;
  const [columns, rows] = [Math.round(width * density()), Math.round(height * density())];
  if (canvas.width !== columns || canvas.height !== rows)
    Object.assign(canvas, { width: columns, height: rows });
  context.reset();
  context.scale(density(), density());
  context.font = `11px ${typeface}`;
  return context;
}
