export type Cell = string | number | undefined;

/** Without a byte order mark, Excel reads the file in the computer's legacy encoding. */
const BYTE_ORDER_MARK = '\ufeff';
/**
 * Matches where a spreadsheet would start to read a formula, so that an apostrophe can be put there: "=A1" becomes
 * "'=A1". In much of Europe, Excel also starts a new cell after each semicolon.
 */
const BEFORE_FORMULA = /(?<=^|;)(?=[\s"]*[=+@＝＋＠－-])/g;

function cellText(cell: Cell = ''): string {
  if (typeof cell === 'number') return String(cell);
  const text = cell.replace(/\s+/g, ' ').trim().replace(BEFORE_FORMULA, "'");
  return /[",;]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

export const toCsv = (rows: readonly (readonly Cell[])[]): string =>
  BYTE_ORDER_MARK + rows.map((row) => `${row.map(cellText).join(',')}\r\n`).join('');
