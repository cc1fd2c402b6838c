import { computed, effect, signal } from "@preact/signals";

/** The colours of the plots. */
export interface Inks {
  /** By shade: the hues, then grey, faint, strong and between. */
  readonly shades: readonly string[];
  readonly text: string;
  readonly grid: string;
  readonly paper: string;
}

const LIGHT: Inks = {
  shades: [
    ...["#2f6fde", "#ee8418", "#0f9d84", "#d9468f", "#8659d6"],
    ...["#c9a400", "#2bb0e0", "#d6422f", "#6ba32a", "#96603f"],
    ...["#9aa3b2", "#dde1e8", "#1b2230", "#8791a1"],
  ],
  text: "#5b6575",
  grid: "#eef0f4",
  paper: "#ffffff",
};

const DARK: Inks = {
  shades: [
    ...["#5f97f7", "#f7a041", "#2ec4a5", "#f073b0", "#ab88f2"],
    ...["#e6cb4a", "#6ad4f7", "#f26d5b", "#97cc52", "#c79470"],
    ...["#717c8e", "#323a48", "#eef1f6", "#788396"],
  ],
  text: "#9aa5b6",
  grid: "#222935",
  paper: "#171c25",
};

const preference = matchMedia("(prefers-color-scheme: dark)");

/** Follows the system, until the user switches. */
export const isDark = signal(preference.matches);

/** The colours of the plots in the current theme. */
export const inks = computed(() => (isDark.value ? DARK : LIGHT));

/** Keeps the page in the current theme. */
export function followTheme(): void {
  preference.addEventListener("change", () => {
    isDark.value = preference.matches;
  });
  effect(() => {
    document.documentElement.dataset.theme = isDark.value ? "dark" : "light";
  });
}
