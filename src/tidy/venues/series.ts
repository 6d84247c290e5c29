import { compareText, wordSet } from '../../base/collections.js';
import { abbreviates } from './abbreviations.js';
import type { VenueName } from './venue-name.js';
import { acronymKey, knownAcronym, withoutDot } from './venue-words.js';

const MAX_COMPARED = 30;
/** A meeting beside the main one has its acronym and most of its words. */
const SATELLITES = wordSet(`workshops companion adjunct findings demonstration demonstrations demo demos posters poster
  student doctoral tutorial tutorials abstracts industry track challenge satellite`);
const NO_TOPIC = wordSet('conference symposium workshop meeting congress joint advances');

interface Member {
  name: VenueName;
  acronym: string;
  /** Its words, without dots. */
  stems: readonly string[];
  /** The acronyms that its words could have. */
  initials: readonly string[];
}

/** A way to tell that a name belongs to a series: where to look for it, and what else must hold. */
interface Rule {
  filedUnder(member: Member): readonly string[];
  soughtUnder?(member: Member): string;
  fits?(member: Member, other: Member): boolean;
}

const firstLetters = (words: readonly string[]): string => words.map((word) => word[0]).join('');
function satellitesOf({ stems }: Member): string {
  const isAtAConference = stems.includes('workshop') && stems.includes('conference');
  return [...stems.filter((stem) => SATELLITES.has(stem)).sort(), isAtAConference ? 'workshop' : ''].join('');
}

const topicOf = ({ stems, acronym }: Member): string[] =>
  stems.filter((stem) => !NO_TOPIC.has(stem) && stem !== acronym);
/** The words of a meeting come in any order, but Mudford University is not the University of Mudford. */
const wordKey = ({ name, stems }: Member): string =>
  (name.sort === 'meeting' || name.sort === 'book' ? [...new Set(stems)].sort() : stems).join(' ');

function memberOf(name: VenueName): Member {
  const stems = name.words.map(withoutDot);
  const all = firstLetters(stems);
  const ofTopic = firstLetters(stems.filter((stem) => !NO_TOPIC.has(stem)));
  const spelt = name.sort === 'meeting' ? [all, `i${all}`, ofTopic] : [all];
  const initials = [...spelt.filter(({ length }) => length > 2), acronymKey(knownAcronym(stems))].filter(Boolean);
  return { name, acronym: acronymKey(name.acronym), stems, initials };
}

function shareTopic(a: Member, b: Member): boolean {
  const [few = [], many = []] = [topicOf(a), topicOf(b)].sort((x, y) => x.length - y.length);
  const shared = few.filter((stem) => many.some((other) => other.startsWith(stem) || stem.startsWith(other))).length;
  return shared >= few.length * 0.6 && shared >= many.length * 0.3;
}

/** Whether the acronym is the name's own, and not that of the conference where a workshop was held. */
function ownsAcronym(member: Member): boolean {
  const { acronym, stems } = member;
  if (satellitesOf(member)) return false;
  if (!stems.includes('workshop') && stems.some((stem) => NO_TOPIC.has(stem))) return true;
  const letters = new Set(firstLetters(stems));
  return (
    [...acronym].filter((letter) => letters.has(letter)).length >= acronym.length / 2 ||
    stems.some((stem) => stem !== acronym && stem.startsWith(acronym.slice(0, 4)))
  );
}

/** From the surest down. The first that finds any series decides. */
const RULES: readonly Rule[] = [
  { filedUnder: (member) => (member.acronym ? [`${member.acronym} ${wordKey(member)}`] : []) },
  {
    filedUnder: ({ acronym }) => (acronym ? [acronym] : []),
    fits: (member, other) =>
      topicOf(member).length || satellitesOf(member) || member.stems.includes('workshop')
        ? satellitesOf(member) === satellitesOf(other) && shareTopic(member, other)
        : ownsAcronym(other),
  },
  { filedUnder: (member) => (member.stems.length ? [wordKey(member)] : []) },
  {
    // Springer titles a conference's volumes by their topic alone.
    filedUnder: (member) =>
      member.name.sort === 'meeting' && topicOf(member).length > 3 ? [topicOf(member).sort().join(' ')] : [],
    fits: (member, other) => {
      const forms = [member, other].flatMap(({ stems }) => stems.filter((stem) => NO_TOPIC.has(stem)));
      return forms.join() === 'conference';
    },
  },
  {
    filedUnder: ({ stems }) => (stems.length ? [firstLetters(stems)] : []),
    fits: ({ name }, other) =>
      name.sort !== 'book' && other.name.sort !== 'book' && abbreviates(name.words, other.name.words),
  },
  {
    filedUnder: ({ initials }) => initials,
    soughtUnder: ({ acronym, stems }) => (stems.length ? '' : acronym),
    fits: (_, other) => other.name.sort !== 'book' && !satellitesOf(other),
  },
];

/** Different acronyms or societies make different series, however alike the words. Nor is a journal a meeting. */
function conflicts(a: Member, b: Member): boolean {
  // Google Scholar puts a meeting's acronym into `journal`.
  const mayBeAMeeting = ({ stems, acronym }: Member): boolean => !stems.length && acronym.length > 2;
  const [journal, second] = [a, b].filter(({ name }) => name.sort === 'journal');
  if (journal && !second && !mayBeAMeeting(journal)) return true;
  if (a.acronym && b.acronym) return a.acronym !== b.acronym;
  const [own, others] = [a.name.sponsors, b.name.sponsors];
  return own.length > 0 && others.length > 0 && !own.some((sponsor) => others.includes(sponsor));
}

/** The more a name says, the earlier it comes. */
const rankOf = ({ name, acronym, stems }: Member): number =>
  stems.length ? (acronym ? 2e4 : 0) + (name.sponsors.length ? 1e4 : 0) + stems.join('').length : 0;

/** Sorts names into series. From the fullest down, a name joins a series if it fits exactly one. */
export function seriesOf(names: readonly VenueName[]): VenueName[][] {
  const members = names.map(memberOf).sort((a, b) => rankOf(b) - rankOf(a) || compareText(a.name.text, b.name.text));
  const all: Member[][] = [];
  const indexes = RULES.map((rule) => ({ rule, filed: new Map<string, { member: Member; series: Member[] }[]>() }));
  const fitting = (member: Member): Member[][] => {
    for (const { rule, filed } of indexes) {
      const found = (filed.get(rule.soughtUnder?.(member) ?? rule.filedUnder(member)[0] ?? '') ?? []).filter(
        ({ member: other, series: [head = other] }) =>
          !conflicts(member, head) && !conflicts(member, other) && (rule.fits?.(member, other) ?? true),
      );
      // Where two series have these words, one often has a mistyped acronym.
      const spelt = found.filter(({ member: other }) => !member.acronym && member.initials.includes(other.acronym));
      if (found.length) return [...new Set((spelt.length ? spelt : found).map(({ series }) => series))];
    }
    return [];
  };
  for (const member of members) {
    const [only, second] = fitting(member);
    const series = (!second && only) || [];
    if (!series.length) all.push(series);
    series.push(member);
    for (const { rule, filed } of indexes) {
      for (const key of rule.filedUnder(member)) {
        const known = filed.get(key) ?? [];
        const isNew = !known.some((one) => one.series === series && wordKey(one.member) === wordKey(member));
        if (isNew && known.length < MAX_COMPARED) filed.set(key, [...known, { member, series }]);
      }
    }
  }
  return all.map((series) => series.map(({ name }) => name));
}
