/** "1 entry" or "2 entries", for messages. The words of a site are in `words/`. */
export const plural = (count: number, one: string, many = `${one}s`): string => `${count} ${count === 1 ? one : many}`;
