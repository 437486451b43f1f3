// The share parameter, s=…, among a fragment's others.

const isShared = (parameter: string): boolean => /^s(=|$)/.test(parameter);

export const hasShared = (fragment: string): boolean => fragment.split("&").some(isShared);

export const withoutShared = (fragment: string): string =>
  fragment
    .split("&")
    .filter((parameter) => !isShared(parameter))
    .join("&");

export const fragmentOf = (text: string): string => /#(.*)/s.exec(text)?.[1]?.replace(/\s/g, "") ?? "";

/** Whether a pasted text is a share link, sound or not, rather than a table that mentions one. */
export const isLink = (text: string): boolean => /^\s*[^\n\t"#]*#/.test(text) && hasShared(fragmentOf(text));

/** Where a link leads. A copy on a disk has no address that another computer could use, or should learn. */
export const pageAddress = (): string =>
  /^https?:$/.test(location.protocol) ? location.origin + location.pathname : "";

/** This page's own address with another fragment. */
export const here = (fragment: string): string => location.href.replace(/#.*/, "") + (fragment && `#${fragment}`);
