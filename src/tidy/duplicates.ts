import { groupBy } from '../base/collections.js';
import { note, quote, type Report } from '../base/diagnostic.js';
import { fullName } from '../model/names/name.js';
import type { Publication } from '../model/publication.js';
import { placeOf } from '../read/raw.js';
import { foldWords } from '../text/fold.js';
import { plainText } from '../text/rich.js';
import type { People } from './people.js';

export function checkDuplicates(publications: readonly Publication[], report: Report): void {
  const firstWith = new Map<string, Publication>();
  for (const publication of publications) {
    const title = foldWords(plainText(publication.title));
    const traits = [
      ['DOI', publication.doi?.toLowerCase()],
      ['title and year', title && `${title} ${publication.date?.year}`],
    ].filter(([, value]) => value);
    const [shared, first] =
      traits.map(([what, value]) => [what, firstWith.get(`${what} ${value}`)] as const).find(([, other]) => other) ??
      [];
    for (const [what, value] of traits)
      if (!firstWith.has(`${what} ${value}`)) firstWith.set(`${what} ${value}`, publication);
    if (!first) continue;
    const { file, line } = placeOf(first.entry);
    const message = `${quote(publication.key)} has the same ${shared} as ${quote(first.key)} at ${file}:${line}`;
    report(note('probable-duplicate', placeOf(publication.entry), message, 'delete or hide one if they are one work'));
  }
}

export function checkSpellings(publications: readonly Publication[], people: People, report: Report): void {
  const works = groupBy(publications, ({ creators }) => creators.names);
  for (const person of people.all()) {
    const spellings = new Set(person.spellings.map((name) => fullName(name)));
    const variant = person.spellings.find((name) => fullName(name) !== fullName(person.name));
    const work = variant && works.get(variant)?.[0];
    if (spellings.size < 2 || !work) continue;
    const message = `one person seems to be spelled ${[...spellings].map(quote).join(', ')}`;
    const place = placeOf(work.field('author') ?? work.field('editor') ?? work.entry);
    report(note('name-variants', place, message, `write ${quote(fullName(person.name))} throughout`));
  }
}
