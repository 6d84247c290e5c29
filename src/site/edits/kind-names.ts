import { once } from '../../core/base/lazy.js';
import type { Kind } from '../../core/model/kinds.js';
import { Language } from '../../core/words/language.js';

const english = once(() => new Language());

/**
 * The name of a kind of work, such as "Journal article". The editor is in English, whatever the language of the site.
 */
export const nameOfKind = (kind: Kind): string => english().form(kind);
