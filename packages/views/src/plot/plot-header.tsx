import { signal } from "@preact/signals";
import { Maximize2, Minimize2, RotateCcw, ZoomIn, ZoomOut } from "lucide-preact";
import type { ComponentChildren } from "preact";
import { IconButton } from "../controls/icon-button.js";
import type { ViewProps } from "../exploration.js";
import type { Viewport } from "./viewport.js";

/** What a plot's card is given. `children` go in its header. */
export interface CardProps extends ViewProps {
  readonly children?: ComponentChildren;
}

interface PlotHeaderProps {
  readonly title: string;
  readonly viewport: Viewport;
  readonly children: ComponentChildren;
}

/** The title of the plot that has the whole width, if one has. */
const enlarged = signal<string>();

/** A plot's title and settings, and buttons that do what the wheel and the keys do. */
export function PlotHeader({ title, viewport, children }: PlotHeaderProps) {
  const isEnlarged = enlarged.value === title;
  const toggle = () => {
    enlarged.value = isEnlarged ? undefined : title;
  };
  return (
    <header data-enlarged={isEnlarged}>
      <h2>{title}</h2>
      {children}
      <div class="button-row">
        <IconButton label="Zoom out" icon={ZoomOut} onClick={viewport.zoomOut} />
        <IconButton label="Zoom in" icon={ZoomIn} onClick={viewport.zoomIn} />
        <IconButton label="Show all" icon={RotateCcw} onClick={viewport.reset} />
        <span class="enlarge">
          <IconButton
            label={isEnlarged ? "Show both plots" : "Enlarge"}
            icon={isEnlarged ? Minimize2 : Maximize2}
            onClick={toggle}
          />
        </span>
      </div>
    </header>
  );
}
