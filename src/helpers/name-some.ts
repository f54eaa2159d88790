const MOST_NAMED = 5;

/** The first few names of a list, and how many more there are: "a, b, c, d, e and 2 more". */
export function nameSome(names: string[]): string {
  const more = names.length > MOST_NAMED ? ` and ${names.length - MOST_NAMED} more` : '';
  return names.slice(0, MOST_NAMED).join(', ') + more;
}
