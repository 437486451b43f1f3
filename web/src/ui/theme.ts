export type Theme = "light" | "dark";

const darkSystem = () => matchMedia("(prefers-color-scheme: dark)");

export function currentTheme(): Theme {
  return (document.documentElement.dataset.theme as Theme | undefined) ?? (darkSystem().matches ? "dark" : "light");
}

/** Calls back whenever the user or the system changes the theme. Returns a function that stops it. */
export function onThemeChange(listener: (theme: Theme) => void): () => void {
  const notify = () => listener(currentTheme());
  const system = darkSystem();
  const observer = new MutationObserver(notify);
  system.addEventListener("change", notify);
  observer.observe(document.documentElement, { attributeFilter: ["data-theme"] });
  return () => {
    system.removeEventListener("change", notify);
    observer.disconnect();
  };
}

/** Returns a design token's value for a canvas, as in `token("--accent")`. */
export const token = (name: string): string => getComputedStyle(document.documentElement).getPropertyValue(name).trim();
