/** Draws the marks of a scatter plot in shades. Lines come first, and then dots. */
export interface Pen {
  line(x0: number, y0: number, x1: number, y1: number, shade: number): void;
  dot(x: number, y: number, shade: number): void;
  finish(): void;
}
