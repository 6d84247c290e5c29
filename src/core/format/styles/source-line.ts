import { noteOf } from '../../model/derive/prose.js';
import type { ShownEntry } from '../../model/publication.js';
import type { ListOptions } from '../../options/schema.js';
import { joinRich, part, plainText, type Rich, textRich, withPeriod } from '../../text/rich.js';
import { PREPRINT, statusIn } from '../../vocabulary/statuses.js';
import type { Language } from '../../words/language.js';
import { dateText, reviewOf } from '../describe.js';
import { venuePhrases } from './venue-phrases.js';

/** The line that says where and when the work appeared. Each field is a part, which gets its own CSS class. */
export function sourceLine(
  publication: ShownEntry,
  language: Language,
  months?: ListOptions['months'],
  yearSuffix = '',
): Rich {
  const publishedIn = joinRich(venuePhrases(publication, language), ', ');
  const when = dateText(publication, language, yearSuffix ? 'none' : months) + yearSuffix;
  // The year is not repeated after a venue that ends in it, such as "Pond Days 2020".
  const endsInYear = publishedIn.length < 3 && when.length === 4 && plainText(publishedIn).endsWith(` ${when}`);
  const date = part('date', textRich(endsInYear ? '' : when));
  const facts = joinRich([publishedIn, joinRich([date, originalDate(publication, language)], ' ')], ', ');
  const remarks = [
    part('note', isNoteRedundant(publication, language) ? [] : noteOf(publication)),
    part('addendum', publication.rich('addendum')),
  ];
  const line = joinRich([facts, statusAfter(facts, remarks, publication, language)], ', ');
  const sentences = [
    part('titleaddon', publication.rich('titleaddon')),
    publication.title.length ? reviewOf(publication, language) : [],
    line,
    ...remarks,
  ];
  return sentences.filter(({ length }) => length).reduce(appendRemark, []);
}

/** The year of `origdate` as a remark, such as "(first published 1859)". */
function originalDate(publication: ShownEntry, language: Language): Rich {
  const typed = publication.text('origdate');
  if (!typed) return [];
  const years = typed.replace(/^(\d{4})-.*/, '$1').replace('/', '–');
  return part('origdate', [`(${language.say('firstPublished', years)})`]);
}

/**
 * A remark in parentheses or in lower case, such as "to appear", continues the sentence. Any other remark starts a new
 * one.
 */
function appendRemark(text: Rich, more: Rich): Rich {
  if (!text.length) return more;
  if (/^\([^()]*\)\.?$/.test(plainText(more))) return [...text, ' ', ...more];
  return /^\p{Ll}+(?:\s|\.?$)/u.test(plainText(more)) && !/[.?!]$/.test(plainText(text.slice(-1)))
    ? [...text, ', ', ...more]
    : [...withPeriod(text), ' ', ...more];
}

const SAYS_PREPRINT = new RegExp(`^(?:arxiv )?${PREPRINT}$`);

/** Whether the note is missing, or only repeats the line's status, genre or DOI. */
function isNoteRedundant(publication: ShownEntry, language: Language): boolean {
  const { status, kind } = publication;
  if (!publication.fields.has('note')) return true;
  const note = publication.text('note').toLowerCase().replace(/\.$/, '');
  if (!note || (publication.kindField === 'note' && kind !== 'preprint')) return true;
  if (publication.doi && note.replace(/^doi:? ?/, '') === publication.doi.toLowerCase()) return true;
  if (status && note === language.words[status].toLowerCase()) return true;
  return kind === 'preprint' && SAYS_PREPRINT.test(note);
}

/** The status, unless the line already gives it, as the note "Submitted to Nature" does. */
function statusAfter(facts: Rich, remarks: readonly Rich[], publication: ShownEntry, language: Language): Rich {
  const { status } = publication;
  if (!status || [facts, ...remarks].some((text) => statusIn(plainText(text)) === status)) return [];
  // A status with a condition is printed as typed: "accepted subject to replication".
  const typed = ['pubstate', 'status', 'year'].map((name) => publication.text(name)).find(statusIn) ?? '';
  if (/\b(?:subject to|pending|conditional|provisional|in principle|with (?:minor|major))/i.test(typed))
    return part('status', [typed]);
  return part('status', [facts.length ? language.midSentence(status) : language.words[status]]);
}
