import { attempt } from '../base/attempt.js';
import { wordTable } from '../base/collections.js';
import { cleanText } from './clean.js';

/** Commands that stand for a character in an address. */
const SPELLED = wordTable(`textasciitilde ~  texttildelow ~  sim ~  textunderscore _  textendash -
  textless <  less <  textgreater >  greater >`);

/** Removes TeX escapes from a URL, DOI or path: `a\_b` gives `a_b`. Dashes and tildes stay as typed. */
export function unescapeVerbatim(raw: string): string {
  const text = cleanText(raw).trim();
  if (!/[\\{}&\n\r\t]/.test(text)) return text;
  return text
    .replace(/\\href\s*\{([^{}]*)\}\s*\{[^{}]*\}/g, '$1')
    .replace(/\\(?:protect|url|path|nolinkurl|doi|texttt|allowbreak|linebreak)\b\s*|\\-/g, '')
    .replace(/\$?\\([a-z]+)\b\s?\$?/g, (all, name: string) => SPELLED.get(name) ?? all)
    .replace(/\\+([_%&#$~^{}])/g, '$1')
    .replace(/[{}]/g, '')
    .replace(/&(amp|lt|gt);/g, (_, name: string) => (name === 'amp' ? '&' : name === 'lt' ? '<' : '>'))
    .replace(/\s+/g, ' ')
    .trim();
}

/** Matches an address that `new URL` would leave unchanged, so that the slower parsing can be skipped. */
const NORMAL_URL = /^https?:\/\/(?:(?!xn--)[a-z\d-]{1,63}\.){1,9}[a-z]{2,9}(?:\/[\w-][\w.-]*){1,20}$/;

/**
 * The address for a link, or undefined if it is invalid or has a scheme that is not known to be safe (`javascript:`).
 */
export function safeUrl(address: string): string | undefined {
  if (NORMAL_URL.test(address)) return address;
  const full = /^www\./i.test(address) ? `https://${address}` : address;
  if (!/^(?:(?:https?|ftps?):\/\/|mailto:)/i.test(full)) return undefined;
  return URL.canParse(full) ? new URL(full).href : undefined;
}

/** The option `url` with a final slash. An address that was copied from a browser loses its `index.html`. */
export const siteRootOf = (url: string): string => url.replace(/(?:\/index\.html?|\/)?$/, '/');

export const encodePath = (path: string): string =>
  /^[\w./-]*$/.test(path) ? path : path.split('/').map(encodeURIComponent).join('/');

/** Decodes percent escapes. A text with a stray percent sign is returned unchanged. */
export const percentDecoded = (text: string): string => attempt(() => decodeURIComponent(text), text);
