// Helpers that treat paths as plain text. Anything that depends on the operating system is a method of `Disk`.

/** The last part of a path, after either kind of slash. */
export const baseName = (path: string): string => /([^/\\]*)[/\\]*$/.exec(path)?.[1] ?? '';

/** `.pdf` for `a/b.pdf`. Empty for `README` and for `.env`. */
export const extensionOf = (path: string): string => /(?<=.)\.[^.]*$/.exec(baseName(path))?.[0] ?? '';

/** `b` for `a/b.pdf`. */
export const stemOf = (path: string): string => baseName(path).replace(/(?<=.)\.[^.]*$/, '');

/** Joins parts with forward slashes, and resolves `.` and `..` as a browser does: `a/b` and `../../../c` give `c`. */
export function joinRoute(...parts: string[]): string {
  const names: string[] = [];
  for (const name of parts.join('/').split('/')) {
    if (name === '..') names.pop();
    else if (name && name !== '.') names.push(name);
  }
  return names.join('/');
}

/** A key for comparing paths as macOS does: it ignores letter case, and whether accents are composed. */
export const caseless = (path: string): string => path.normalize('NFC').toLowerCase();

/** Files that Finder, Explorer and office programs create on their own, such as .DS_Store and ~$paper.docx. */
const SYSTEM_FILE =
  /(?:^|\/)(?:\._|~\$|\.~lock\.|(?:\.DS_Store|__MACOSX|Icon\r|(?:eh)?thumbs\.db|desktop\.ini)(?:\/|$))/i;

/** `route` is a name, or a path with forward slashes. */
export const isSystemFile = (route: string): boolean => SYSTEM_FILE.test(route);
