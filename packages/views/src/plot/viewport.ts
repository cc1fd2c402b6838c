import { batch, computed, signal } from "@preact/signals";
import { select } from "d3-selection";
import { type D3ZoomEvent, zoom, zoomIdentity } from "d3-zoom";
import { isPrinting } from "../theme.js";

/** A rectangle on a canvas, in CSS pixels. */
export interface Box {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
}

/** The size of a canvas, and how far the user has panned and zoomed it. */
export type Viewport = ReturnType<typeof createViewport>;

const ZOOM_STEP = 1.6;
const FILLED = 0.75;
const ZOOM_ON_POINT = 12;
/** The size of a plot on paper, as the style sheet has it. A browser does not wait for a plot to measure itself. */
const PRINTED = [680, 330] as const;

/** Makes a viewport whose plot lies within some margins, and can be magnified up to a limit. */
export function createViewport(margins: Box, mostZoom: number) {
  const size = signal({ width: 0, height: 0 });
  const transform = signal(zoomIdentity);
  const box = computed<Box>(() => ({
    ...margins,
    right: Math.max(size.value.width - margins.right, margins.left + 1),
    bottom: Math.max(size.value.height - margins.bottom, margins.top + 1),
  }));
  let surface = select<HTMLCanvasElement, unknown>(document.createElement("canvas"));
  const behaviour = zoom<HTMLCanvasElement, unknown>()
    .scaleExtent([1, mostZoom])
    .clickDistance(4)
    // Until the plot is zoomed, one finger scrolls the page.
    .filter((event) => (event.touches ? event.touches.length > 1 || transform.peek().k > 1 : !event.button))
    .on("zoom", (event: D3ZoomEvent<HTMLCanvasElement, unknown>) => {
      transform.value = event.transform;
    });

  const reset = () => behaviour.transform(surface, zoomIdentity);
  const resize = (width: number, height: number) => {
    const before = size.peek();
    const { k, x, y } = transform.peek();
    size.value = { width, height };
    const { left, top, right, bottom } = box.peek();
    const corners: [[number, number], [number, number]] = [
      [left, top],
      [right, bottom],
    ];
    behaviour.extent(corners).translateExtent(corners);
    const kept = zoomIdentity.translate(
      (x * width) / (before.width || 1),
      (y * height) / (before.height || 1),
    );
    behaviour.transform(surface, behaviour.constrain()(kept.scale(k), corners, corners));
  };

  return {
    ...{ size, box, transform, reset },
    zoomIn: () => behaviour.scaleBy(surface, ZOOM_STEP),
    zoomOut: () => behaviour.scaleBy(surface, 1 / ZOOM_STEP),
    panBy: (dx: number, dy: number) =>
      behaviour.translateBy(surface, dx / transform.peek().k, dy / transform.peek().k),
    /** Brings a point of the canvas to the middle, unless it is in view. */
    reveal(x: number, y: number) {
      const { left, top, right, bottom } = box.peek();
      if (x < left || x > right || y < top || y > bottom) {
        behaviour.translateTo(surface, ...transform.peek().invert([x, y]));
      }
    },
    /** Zooms until a part of the canvas fills most of the plot. */
    zoomTo(part: Box) {
      const { left, top, right, bottom } = box.peek();
      const now = transform.peek();
      const room = Math.min(
        (right - left) / (part.right - part.left),
        (bottom - top) / (part.bottom - part.top),
      );
      const middle = now.invert([(part.left + part.right) / 2, (part.top + part.bottom) / 2]);
      behaviour.scaleTo(
        surface,
        Number.isFinite(room) ? FILLED * room * now.k : Math.max(now.k, ZOOM_ON_POINT),
      );
      behaviour.translateTo(surface, ...middle);
    },
    /** Follows a canvas until the returned function is called. */
    attach(canvas: HTMLCanvasElement) {
      surface = select(canvas).call(behaviour);
      const measure = () => {
        const [width, height] = isPrinting.peek() ? PRINTED : [canvas.clientWidth, canvas.clientHeight];
        // A plot that is hidden keeps its size, and so its zoom.
        if (width > 0 && height > 0) batch(() => resize(width, height));
      };
      const observer = new ResizeObserver(measure);
      observer.observe(canvas);
      const stopFollowing = isPrinting.subscribe(measure);
      return () => {
        observer.disconnect();
        stopFollowing();
      };
    },
  };
}
