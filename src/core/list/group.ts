import { memoize } from '../base/lazy.js';
import { CATEGORIES, KIND_OF_TYPE, KINDS } from '../model/kinds.js';
import { fullName, type Name } from '../model/names/name.js';
import type { Publication } from '../model/publication.js';
import { asWords } from '../options/parse.js';
import type { ListOptions, Section } from '../options/schema.js';
import { plainText } from '../text/rich.js';
import { textId } from '../tidy/text-id.js';
import type { Tidied } from '../tidy/tidy.js';
import type { Language } from '../words/language.js';
import { fieldText, hasType } from './field-values.js';
import { compileQuery, type QueryContext } from './query.js';
import { dateRank, nameRank } from './sort.js';

export interface GroupKey {
  /** Lower-case words that stay the same from build to build. Empty for the group of entries that lack the field. */
  id: string;
  heading: string;
  /** The sort key of the group. Numbers sort in ascending order, and text alphabetically. */
  rank: number | string;
}

export interface Group extends GroupKey {
  publications: Publication[];
}

export interface ListContext extends QueryContext {
  tidied: Pick<Tidied, 'venueNamed' | 'venueHeading' | 'venueSpellings' | 'shown' | 'isPending'>;
  language: Language;
}

type Classifier = (publication: Publication) => readonly GroupKey[];

/** Groups keep the order of their entries. An entry with several authors or keywords is in several groups. */
export function groupPublications(
  publications: readonly Publication[],
  by: string,
  options: ListOptions,
  context: ListContext,
): Group[] {
  const classify = classifier(by, options, context);
  const rest: GroupKey = { id: '', heading: context.language.words[by === 'year' ? 'undated' : 'rest'], rank: 0 };
  const groups = new Map<string, Group>();
  for (const publication of publications) {
    const keys = classify(publication);
    for (const key of keys.length ? keys : [rest]) {
      const group = groups.get(key.id);
      if (!group) groups.set(key.id, { ...key, publications: [publication] });
      else if (group.publications.at(-1) !== publication) group.publications.push(publication);
    }
  }
  return [...groups.values()].sort((a, b) => {
    if (!a.id || !b.id) return a.id ? -1 : 1;
    return typeof a.rank === 'number' ? a.rank - Number(b.rank) : context.language.compare(a.rank, String(b.rank));
  });
}

export const personKey = ({ id, name }: { id: string; name: Name }): GroupKey => ({
  id,
  heading: fullName(name),
  rank: nameRank(name),
});

export const textKey = (text: string): GroupKey => ({ id: textId(text), heading: text, rank: text });

/** A venue is sorted by its name rather than its heading, because many headings start with "Proceedings of the". */
export const venueKey = (name: string, { tidied }: ListContext): GroupKey => ({
  ...textKey(name),
  heading: tidied.venueHeading(name),
});

function classifier(by: string, options: ListOptions, context: ListContext): Classifier {
  const [keyOfText, keyOfPerson] = [memoize(textKey), memoize(personKey)];
  const keyOfVenue = memoize((name: string) => venueKey(name, context));
  const byText = (texts: readonly string[]): GroupKey[] => texts.filter(Boolean).map(keyOfText);
  switch (by) {
    case 'year':
      return byYear(options, context);
    case 'type':
      if (options.sections) return bySection(options.sections, options, context);
      return ({ category }) => [
        { id: category, heading: context.language.form(category, true), rank: CATEGORIES.indexOf(category) },
      ];
    case 'month': {
      const sign = dateOrder(options);
      return ({ date }) =>
        date?.month
          ? [{ id: String(date.month), heading: context.language.month(date.month), rank: sign * date.month }]
          : [];
    }
    case 'keyword':
    case 'keywords':
      return (publication) => byText(context.tidied.shown(publication).keywords);
    case 'venue':
      return ({ venue }) => [context.tidied.venueNamed(plainText(venue))].filter(Boolean).map(keyOfVenue);
    case 'author':
      return (publication) =>
        context.people.namesOn(publication).map((name) => keyOfPerson(context.people.personOf(name, publication)));
    default:
      return (publication) => byText([fieldText(publication, by.replace(/^field:/, ''))]);
  }
}

/** 1 if the list is sorted from oldest to newest, and otherwise -1. Groups of years and months follow that order. */
const dateOrder = ({ sort }: ListOptions): number => (/^\+?(?:date|year)$/.test(asWords(sort)[0] ?? '') ? 1 : -1);

function byYear(options: ListOptions, { language, tidied: { isPending } }: ListContext): Classifier {
  const { yearCutoff = -Infinity } = options;
  const sign = dateOrder(options);
  return (publication) => {
    const { date, status } = publication;
    if (status && isPending(publication)) {
      const id = status.replace(/[A-Z]/, (capital) => ` ${capital.toLowerCase()}`);
      return [{ id, heading: language.words[status], rank: sign * (dateRank(publication, isPending) ?? 0) }];
    }
    if (!date) return [];
    if (date.year >= yearCutoff) return [{ id: String(date.year), heading: String(date.year), rank: sign * date.year }];
    return [{ id: `before ${yearCutoff}`, heading: language.say('before', yearCutoff), rank: sign * (yearCutoff - 1) }];
  };
}

/** Puts each entry into the first section that matches. A section without types or a query is tried last. */
function bySection(sections: readonly Section[], { me }: ListOptions, context: ListContext): Classifier {
  const hasPreprintSection = sections.some(({ types }) => asWords(types).includes('preprint'));
  const rules = sections.map(({ heading, types: typed, query }, rank) => {
    const types = asWords(typed).map((type) => type.toLowerCase().replace(/^@/, ''));
    const kind = KIND_OF_TYPE.get(types[0] ?? '') ?? KINDS.find((known) => known === types[0]) ?? 'other';
    const text = heading ?? context.language.form(kind, true);
    const matchesQuery = query === undefined ? undefined : compileQuery(query, context, me);
    const matchesType = (publication: Publication): boolean =>
      // An @article in CoRR belongs with the preprints, if they have a section.
      hasPreprintSection && publication.kind === 'preprint'
        ? types.includes('preprint')
        : types.some((type) => hasType(publication, type));
    return {
      key: { ...textKey(text), rank },
      isCatchAll: !types.length && !matchesQuery,
      matches: (publication: Publication) =>
        (!types.length || matchesType(publication)) && (matchesQuery?.(publication) ?? true),
    };
  });
  const ordered = [...rules.filter((rule) => !rule.isCatchAll), ...rules.filter((rule) => rule.isCatchAll)];
  return (publication) => {
    const rule = ordered.find(({ matches }) => matches(publication));
    return rule ? [rule.key] : [];
  };
}
