import { attempt } from '../base/attempt.js';
import { wordTable } from '../base/collections.js';
import { cleanText } from './clean.js';

/** Commands that stand for a character in an address. */
const SPELLED = wordTable(`textasciitilde ~  texttildelow ~  sim ~  textunderscore _  textendash -
  textless <  less <  textgreater >  greater >`);

/** A URL, DOI or path without the escapes that TeX forced on it. Dashes and tildes stay as typed. */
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

/** An address that parsing would not change. */
const NORMAL_URL = /^https?:\/\/(?:(?!xn--)[a-z\d-]{1,63}\.){1,9}[a-z]{2,9}(?:\/[\w-][\w.-]*){1,20}$/;

/** The address in a form fit for a link, if its scheme is one that cannot run code. */
export function safeUrl(address: string): string | undefined {
  if (NORMAL_URL.test(address)) return address;
  const full = /^www\./i.test(address) ? `https://${address}` : address;
  if (!/^(?:(?:https?|ftps?):\/\/|mailto:)/i.test(full)) return undefined;
  return URL.canParse(full) ? new URL(full).href : undefined;
}

export const encodePath = (path: string): string =>
  /^[\w./-]*$/.test(path) ? path : path.split('/').map(encodeURIComponent).join('/');

/** A text with a stray percent sign stays as it is. */
export const percentDecoded = (text: string): string => attempt(() => decodeURIComponent(text), text);
