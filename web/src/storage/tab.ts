// What keeps two tabs apart.
import { newID } from "../model/store";

const currentKey = "searchroute.1.current";

/** The key of the work that this tab had open before a reload. */
export function lastKey(): string | undefined {
  try {
    return sessionStorage.getItem(currentKey) ?? undefined;
  } catch {
    return undefined;
  }
}

export function rememberKey(key: string): void {
  try {
    sessionStorage.setItem(currentKey, key);
  } catch {
    // A reload then opens the newest work.
  }
}

/** Resolves to whether this tab now holds the key, which it does until it closes. */
function hold(key: string): Promise<boolean> {
  return new Promise((resolve) => {
    const holding = navigator.locks?.request(`searchroute.${key}`, { ifAvailable: true }, (lock) => {
      resolve(lock !== null);
      return lock && new Promise(() => {});
    });
    if (holding) holding.catch(() => resolve(false));
    else resolve(false);
  });
}

/** Returns a key that no other tab writes to: the one wanted or, if another tab may have it, a new one. */
export async function claimKey(wanted: string): Promise<string> {
  if (await hold(wanted)) return wanted;
  const own = newID();
  await hold(own);
  return own;
}
