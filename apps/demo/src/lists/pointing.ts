import type { Exploration, Focus } from "../exploration.js";

/** Handlers for a row of a list: pointing at it hovers its subject in every view, and a click selects it. */
export function pointingAt({ hovered, selected }: Exploration, focus: Focus, isSelected: boolean) {
  const hover = (subject?: Focus) => () => {
    hovered.value = subject;
  };
  return {
    onPointerEnter: hover(focus),
    onPointerLeave: hover(),
    onClick: () => {
      hovered.value = undefined;
      selected.value = isSelected ? undefined : focus;
    },
  };
}

/** The item that something hovered or selected stands for, unless it is a branch. */
export function itemOf(focus: Focus | undefined): number | undefined {
  return focus?.kind === "branch" ? undefined : focus?.item;
}
