import type { Exploration } from "../exploration.js";
import type { Focus } from "../focus.js";

/**
 * Handlers for a row of a list: pointing at it hovers its subject in every view, and a click selects it. With
 * Shift, a click on an item asks for the chain to it.
 */
export function pointingAt({ hovered, select, chainTo }: Exploration, focus: Focus, isSelected = false) {
  const hover = (subject?: Focus) => () => {
    hovered.value = subject;
  };
  return {
    onPointerEnter: hover(focus),
    onPointerLeave: hover(),
    onClick: ({ shiftKey }: MouseEvent) => {
      if (shiftKey && focus.kind === "item") chainTo(focus.item);
      else select(isSelected ? undefined : focus);
    },
  };
}
