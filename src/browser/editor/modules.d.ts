// scripts/compile-for-browser.mjs makes the first three modules. The others are packages without types, which we only pass on.

declare module 'bibsite:templates';

declare module 'bibsite:words' {
  /** The content of each file in words/, by its language tag. */
  const tables: ReadonlyMap<string, Readonly<Record<string, string>>>;
  export default tables;
}

declare module 'bibsite:shipped' {
  /** The text of each file that ships with bibsite and that a site is made from, by its path in the package. */
  export const files: Readonly<Record<string, string>>;
  export const version: string;
}

declare module '@citation-js/*';
declare module 'citeproc';
declare module 'picomatch/posix.js';
