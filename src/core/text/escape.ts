import { lazyPackage } from '../base/lazy.js';
import { cleanText } from './clean.js';

const ESCAPES: Readonly<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

/** Text made safe for HTML or XML content, or an attribute in double quotes. */
export const escapeHtml = (text: string): string =>
  /[&<>"]/.test(text) ? text.replace(/[&<>"]/g, (char) => ESCAPES[char] ?? char) : text;

const entities = lazyPackage<typeof import('entities/decode')>('entities/decode');

export const decodeEntities = (text: string): string =>
  text.includes('&') ? cleanText(entities().decodeHTMLStrict(text)) : text;

/** JSON that is safe inside a script element. */
export const scriptJson = (data: object): string =>
  JSON.stringify(data).replace(/[<>&]/g, (char) => `\\u00${char.charCodeAt(0).toString(16)}`);
