import { Moon, Sun } from "lucide-preact";
import { isDark } from "../theme.js";
import { IconButton } from "./icon-button.js";

/** Switches between the light theme and the dark. */
export function ThemeButton() {
  const toggle = () => {
    isDark.value = !isDark.value;
  };
  return (
    <IconButton
      label={isDark.value ? "Light theme" : "Dark theme"}
      icon={isDark.value ? Sun : Moon}
      onClick={toggle}
    />
  );
}
