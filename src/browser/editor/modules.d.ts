// scripts/compile-for-browser.mjs generates the `bibsite:` modules. The others are packages that have no type
// declarations.

declare module 'bibsite:templates';

declare module 'bibsite:words' {
  /** The content of each file in words/, by its language tag. */
  const tables: ReadonlyMap<string, Readonly<Record<string, string>>>;
  export default tables;
}

declare module 'bibsite:shipped' {
  /** The text of bibsite's own files that a site needs, such as the style sheets, by their path in the package. */
  export const files: Readonly<Record<string, string>>;
  export const version: string;
}

declare module '@citation-js/*';
declare module 'citeproc';
declare module 'picomatch/posix.js';
