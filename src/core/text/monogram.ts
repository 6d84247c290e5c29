/** The initials of the first and last capitalised word: "Nora van Quill" gives "NQ". Other text gives one character. */
export function monogram(text: string): string {
  const capitals = text.replace(/^the /i, '').match(/(?<!\S)\p{Lu}/gu);
  if (!capitals) return /[\p{L}\p{N}]/u.exec(text)?.[0].toUpperCase() ?? '';
  return capitals[0] + (capitals.length > 1 ? capitals.at(-1) : '');
}
