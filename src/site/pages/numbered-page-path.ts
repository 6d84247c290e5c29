/**
 * The path of one page of a long list. `index` counts from 0, so `year/2020/` and 1 give `year/2020/page/2/`. The site's
 * script also uses this function, to fetch all pages for printing.
 */
export const numberedPagePath = (path: string, index: number): string =>
  index ? `${path.replace(/\.html$/, '/')}page/${index + 1}/` : path;
