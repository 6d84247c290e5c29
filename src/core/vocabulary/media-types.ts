import { wordTable } from '../base/collections.js';
import { extensionOf } from '../base/paths.js';

const TYPES = wordTable(`.html text/html;charset=utf-8  .css text/css  .js text/javascript  .json application/json
  .xml application/xml  .bib text/plain;charset=utf-8  .txt text/plain;charset=utf-8  .pdf application/pdf
  .svg image/svg+xml  .webp image/webp  .png image/png  .jpg image/jpeg  .jpeg image/jpeg  .gif image/gif
  .mp4 video/mp4  .webm video/webm  .mjs text/javascript  .htm text/html;charset=utf-8`);

export const contentTypeOf = (path: string): string =>
  TYPES.get(extensionOf(path).toLowerCase()) ?? 'application/octet-stream';
