import type { App } from "../app";
import { button } from "../ui/controls";
import { icons } from "../ui/icons";
import { currentTheme, onThemeChange, type Theme } from "../ui/theme";

const key = "searchroute.1.theme";
const systemTheme = (): Theme => (matchMedia("(prefers-color-scheme: dark)").matches ? "dark" : "light");

function applyTheme(theme: Theme): void {
  document.documentElement.dataset.theme = theme;
}

/** Follows the system's theme, unless the user has chosen the other one. */
export function restoreTheme(): void {
  const follow = () => {
    let chosen: string | null = null;
    try {
      chosen = localStorage.getItem(key);
    } catch {
      // Blocked storage holds no choice.
    }
    applyTheme(chosen === "light" || chosen === "dark" ? chosen : systemTheme());
  };
  matchMedia("(prefers-color-scheme: dark)").addEventListener("change", follow);
  follow();
}

export function mountAppearance({ layout, map }: App): void {
  const toggle = () => {
    const theme = currentTheme() === "dark" ? "light" : "dark";
    applyTheme(theme);
    try {
      if (theme === systemTheme()) localStorage.removeItem(key);
      else localStorage.setItem(key, theme);
    } catch {
      // The choice then lasts until the page is closed.
    }
  };
  const control = button("Switch between light and dark", toggle, {
    icon: icons.theme,
    iconOnly: true,
    kind: "quiet",
    testID: "theme",
  });
  layout.slot("preferences").append(control);
  map.setTheme(currentTheme());
  onThemeChange((theme) => map.setTheme(theme));

  const reduced = matchMedia("(prefers-reduced-motion: reduce)");
  map.setReducedMotion(reduced.matches);
  reduced.addEventListener("change", () => map.setReducedMotion(reduced.matches));
}
