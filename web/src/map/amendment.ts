interface Stated {
  sites: object[];
  fixedOrder?: string[];
}

/**
 * States an edited scenario without the sites at either end that are the very
 * objects they were, since reading 20,000 of them again would hold up each edit.
 */
export function amendment(before: object, after: object): object {
  const old = (before as Stated).sites;
  const { sites, fixedOrder, ...rest } = after as Stated;
  const most = Math.min(old.length, sites.length);
  let [keepFirst, keepLast] = [0, 0];
  while (keepFirst < most && sites[keepFirst] === old[keepFirst]) keepFirst++;
  while (keepFirst + keepLast < most && sites.at(-1 - keepLast) === old.at(-1 - keepLast)) keepLast++;
  const scenario = { ...rest, sites: sites.slice(keepFirst, sites.length - keepLast) };
  return { scenario, fixedOrder, keepFirst, keepLast };
}
