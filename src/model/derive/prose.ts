import { plainText, type Rich } from '../../text/rich.js';
import type { EntryFields } from '../entry-fields.js';
import { onlyAddresses } from '../links/link-fields.js';

/** A field's text, unless it only holds addresses, which are shown as links. */
export function proseOf(entry: EntryFields, name: string): Rich {
  const rich = entry.rich(name);
  return rich.length && onlyAddresses(rich) ? [] : rich;
}

/** The note, without what databases put there about themselves. */
export function noteOf(entry: EntryFields): Rich {
  const note = proseOf(entry, 'note');
  const isNoise = /^(?:cited by:? ?\(?(?:\d|since)|export date:|publisher: |_eprint: |arxiv: ?\S+(?: \[\S+\])?$)/i;
  return note.length && isNoise.test(plainText(note)) ? [] : note;
}
