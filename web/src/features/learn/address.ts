/** Sets or removes one parameter of the address's fragment, without following it. */
export function setParameter(key: "view" | "lesson", value: string | undefined): void {
  const parameters = new URLSearchParams(location.hash.slice(1));
  if ((parameters.get(key) ?? undefined) === value) return;
  if (value === undefined) parameters.delete(key);
  else parameters.set(key, value);
  const address = new URL(location.href);
  address.hash = parameters.toString();
  history.replaceState(history.state, "", address);
}
