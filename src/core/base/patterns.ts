/** Joins patterns into one that matches any of them. It lets a long pattern be written as a commented list. */
export const anyPattern = (flags: string, ...patterns: RegExp[]): RegExp =>
  new RegExp(patterns.map(({ source }) => source).join('|'), flags);
