export type Cell = string | number | undefined;

/** Without it, Excel reads the file in the computer's legacy encoding. */
const BYTE_ORDER_MARK = '\ufeff';
/** Where a cell would start as a formula. Excel in much of Europe also starts a cell after each semicolon. */
const BEFORE_FORMULA = /(?<=^|;)(?=[\s"]*[=+@＝＋＠－-])/g;

function cellText(cell: Cell = ''): string {
  if (typeof cell === 'number') return String(cell);
  const text = cell.replace(/\s+/g, ' ').trim().replace(BEFORE_FORMULA, "'");
  return /[",;]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

export const toCsv = (rows: readonly (readonly Cell[])[]): string =>
  BYTE_ORDER_MARK + rows.map((row) => `${row.map(cellText).join(',')}\r\n`).join('');
