import * as v from 'valibot';
import { flag, option, text } from './shapes.js';

/** How sources are read and fetched. */
export const SOURCE_OPTIONS = {
  encoding: option(text, 'The encoding of sources that are not Unicode, such as `windows-1250`. Default: detected.'),
  timeout: option(
    v.pipe(v.number(), v.minValue(0.001), v.maxValue(3600)),
    'Seconds to wait for each answer from a URL. Default: 30.',
  ),
  cacheDir: option(
    text,
    "Where caches and the last good copies of URLs are kept. Default: `bibsite` in the user's cache folder.",
  ),
  acceptLoss: option(flag, 'Takes the sources as they are, even if one is cut off or has lost most of its works.'),
};
