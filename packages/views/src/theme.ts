import { computed, effect, signal } from "@preact/signals";
import { options } from "preact";
import { paletteOf } from "./colouring/palette.js";

/** The colours of the plots. */
export interface Inks {
  /** By shade. */
  readonly shades: readonly string[];
  readonly text: string;
  readonly strong: string;
  readonly grid: string;
  readonly paper: string;
  readonly sea: string;
  readonly coast: string;
}

const colours = (list: string) => list.split(" ").map((hex) => `#${hex}`);

const LIGHT: Inks = {
  shades: paletteOf(colours("9aa3b2 dde1e8 1b2230 8791a1 566070")),
  text: "#5b6575",
  strong: "#1b2230",
  grid: "#eef0f4",
  paper: "#ffffff",
  sea: "#e8f0f8",
  coast: "#b4c2d3",
};

const DARK: Inks = {
  // Black turns white, and the other dark colours are lifted until they show.
  shades: paletteOf(colours("717c8e 323a48 eef1f6 788396 b4bdcb"), (light) =>
    light ? 40 + 0.56 * light : 100,
  ),
  text: "#9aa5b6",
  strong: "#eef1f6",
  grid: "#222935",
  paper: "#171c25",
  sea: "#0e131c",
  coast: "#3a4658",
};

/** Follows the system, until the user switches. */
export const isDark = signal(false);

/** Whether the page is being laid out for paper, which is always light. */
export const isPrinting = signal(false);

/** The colours of the plots in the current theme. */
export const inks = computed(() => (isDark.value && !isPrinting.value ? DARK : LIGHT));

/** Keeps the page in the system's theme, or the one that the user switched to. */
export function followTheme(): void {
  const preference = matchMedia("(prefers-color-scheme: dark)");
  const follow = () => {
    isDark.value = preference.matches;
  };
  follow();
  preference.addEventListener("change", follow);
  for (const type of ["beforeprint", "afterprint"]) {
    addEventListener(type, () => layOutAtOnce(type === "beforeprint"));
  }
  effect(() => {
    document.documentElement.dataset.theme = inks.value === DARK ? "dark" : "light";
  });
}

/** Firefox copies the page for paper as soon as the event is over, before any rendering that was queued. */
function layOutAtOnce(forPaper: boolean): void {
  const { debounceRendering } = options;
  let render = () => {};
  options.debounceRendering = (queued) => {
    render = queued;
  };
  isPrinting.value = forPaper;
  options.debounceRendering = debounceRendering;
  render();
}
