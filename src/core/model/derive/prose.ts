import type { Rich } from '../../text/rich.js';
import type { EntryFields } from '../entry-fields.js';
import { onlyAddresses } from '../links/link-fields.js';
import type { ShownEntry } from '../publication.js';
import { withoutBookkeeping } from './bookkeeping.js';

/** A field's text. It is empty if the field contains only addresses, because those are shown as links. */
export function proseOf(entry: EntryFields, name: string): Rich {
  const rich = entry.rich(name);
  return rich.length && onlyAddresses(rich) ? [] : rich;
}

/** A note that starts like this certainly comes from a database, so it is cleaned even when tidying is off. */
const FROM_A_DATABASE =
  /^(?:cited by:? ?\(?(?:\d|since)|export date:|publisher: |_eprint: |arxiv: ?\S+(?: \[\S+\])?$)/i;

export const noteOf = (publication: ShownEntry): Rich =>
  FROM_A_DATABASE.test(publication.text('note'))
    ? publication.reader.decoder.rich(withoutBookkeeping(publication.raw('note'), publication.typed))
    : proseOf(publication, 'note');
