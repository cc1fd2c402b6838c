import { computed, effect, signal } from "@preact/signals";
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
  shades: paletteOf(
    colours("2f6fde ee8418 0f9d84 d9468f 8659d6 c9a400 2bb0e0 d6422f 6ba32a 96603f"),
    colours("27348f 2c56b8 2a7bc4 1f9bb5 1fae94 52b865 96bb3b cdb22a ee9620 ec6f2a d8463a ad2246"),
    colours("9aa3b2 dde1e8 1b2230 8791a1 566070"),
  ),
  text: "#5b6575",
  strong: "#1b2230",
  grid: "#eef0f4",
  paper: "#ffffff",
  sea: "#e8f0f8",
  coast: "#b4c2d3",
};

const DARK: Inks = {
  shades: paletteOf(
    colours("5f97f7 f7a041 2ec4a5 f073b0 ab88f2 e6cb4a 6ad4f7 f26d5b 97cc52 c79470"),
    colours("6a6fe8 5a8df2 4aabee 38c4d8 3ad0ac 6fd67c aed857 e3d04a f9b243 f98e4b f46b5c e84f7d"),
    colours("717c8e 323a48 eef1f6 788396 b4bdcb"),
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
    addEventListener(type, () => {
      isPrinting.value = type === "beforeprint";
    });
  }
  effect(() => {
    document.documentElement.dataset.theme = inks.value === DARK ? "dark" : "light";
  });
}
