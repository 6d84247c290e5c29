/** The first letters of the first and the last word, or one character of a script without capitals. */
export function monogram(text: string): string {
  const capitals = text.replace(/^the /i, '').match(/(?<!\S)\p{Lu}/gu);
  if (!capitals) return /[\p{L}\p{N}]/u.exec(text)?.[0].toUpperCase() ?? '';
  return capitals[0] + (capitals.length > 1 ? capitals.at(-1) : '');
}
