import { doiUrl } from '../model/links/identifiers.js';
import type { NameList } from '../model/names/name.js';
import { fullName } from '../model/names/name.js';
import type { Publication } from '../model/publication.js';
import type { Language } from '../words/language.js';

export interface Fact {
  label: string;
  text: string;
  href?: string;
}

/** The details on an entry's page, beyond its reference. */
export function factsOf(publication: Publication, { words }: Language): Fact[] {
  const names = ({ names: list }: NameList): string => list.map((name) => fullName(name)).join(', ');
  const facts = [
    {
      label: words.editors,
      text:
        publication.kind !== 'chapter' && publication.creators !== publication.editors && names(publication.editors),
    },
    { label: words.translators, text: names(publication.names('translator')) },
    {
      label: words.event,
      text: [publication.text('eventtitle'), publication.text('venue')].filter(Boolean).join(', '),
    },
    { label: words.publisher, text: publication.kind === 'article' && publication.text('publisher') },
    { label: 'DOI', text: publication.doi, href: publication.doi && doiUrl(publication.doi) },
    { label: 'ISBN', text: publication.text('isbn') },
    { label: 'ISSN', text: publication.text('issn') },
  ];
  return facts.filter((fact): fact is typeof fact & Fact => Boolean(fact.text));
}
