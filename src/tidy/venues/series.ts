import { compareText, wordSet } from '../../base/collections.js';
import { abbreviates, withoutDot } from './abbreviations.js';
import { acronymKey, type VenueName } from './venue-name.js';

const MAX_COMPARED = 30;
/** A meeting beside the main one has its acronym and most of its words. */
const SATELLITES =
  wordSet(`workshop companion adjunct findings demonstrations demo demos posters poster student doctoral
  tutorial tutorials abstracts industry`);
const NO_TOPIC = wordSet('conference symposium workshop meeting congress joint advances');

interface Member {
  name: VenueName;
  acronym: string;
  /** Its words, each once and in a fixed order. */
  stems: readonly string[];
}

/** A way to tell that a name belongs to a series: where to look for it, and what else must hold. */
interface Rule {
  filedUnder(member: Member): string;
  soughtUnder?(member: Member): string;
  fits?(member: Member, other: Member): boolean;
}

const initialsOf = ({ name }: Member): string => name.words.map((word) => word[0]).join('');
const wordKey = ({ name, stems }: Member): string => (name.isMeeting ? stems : name.words.map(withoutDot)).join(' ');
const satellitesOf = ({ stems }: Member): string => stems.filter((stem) => SATELLITES.has(stem)).join();

function shareTopic(a: Member, b: Member): boolean {
  const [few = [], many = []] = [a, b]
    .map(({ stems }) => stems.filter((stem) => !NO_TOPIC.has(stem) && stem !== a.acronym))
    .sort((x, y) => x.length - y.length);
  const shared = few.filter((stem) => many.some((other) => other.startsWith(stem) || stem.startsWith(other)));
  return shared.length >= few.length * 0.6;
}

/** From the surest down. The first that finds any series decides. */
const RULES: readonly Rule[] = [
  { filedUnder: (member) => member.acronym && `${member.acronym} ${wordKey(member)}` },
  {
    filedUnder: ({ acronym }) => acronym,
    fits: (member, other) =>
      !member.stems.length || (satellitesOf(member) === satellitesOf(other) && shareTopic(member, other)),
  },
  { filedUnder: wordKey },
  { filedUnder: initialsOf, fits: (member, other) => abbreviates(member.name.words, other.name.words) },
];

/** Different acronyms or societies make different series, however alike the words. */
const conflicts = (a: Member, b: Member): boolean =>
  (a.acronym !== b.acronym && a.acronym !== '' && b.acronym !== '') ||
  (a.name.sponsors.length > 0 &&
    b.name.sponsors.length > 0 &&
    !(a.acronym && b.acronym) &&
    !a.name.sponsors.some((sponsor) => b.name.sponsors.includes(sponsor)));

/** Sorts names into series. From the fullest down, a name joins a series if it fits exactly one. */
export function seriesOf(names: readonly VenueName[]): VenueName[][] {
  const members = names.map((name): Member => {
    const stems = name.words.map((word) => withoutDot(word).replace(/^workshops$/, 'workshop'));
    return { name, acronym: acronymKey(name.acronym), stems: [...new Set(stems)].sort() };
  });
  const rank = ({ name, acronym, stems }: Member): number =>
    stems.length
      ? (acronym ? 2e4 : 0) + (name.sponsors.length ? 1e4 : 0) + name.words.join('').replaceAll('.', '').length
      : 0;
  members.sort((a, b) => rank(b) - rank(a) || compareText(a.name.text, b.name.text));

  const all: Member[][] = [];
  const indexes = RULES.map((rule) => ({ rule, filed: new Map<string, { member: Member; series: Member[] }[]>() }));
  for (const member of members) {
    let found: Member[][] = [];
    for (const { rule, filed } of indexes) {
      const fitting = (filed.get((rule.soughtUnder ?? rule.filedUnder)(member)) ?? []).filter(
        ({ member: other, series: [head = other] }) =>
          !conflicts(member, head) && !conflicts(member, other) && (rule.fits?.(member, other) ?? true),
      );
      found = [...new Set(fitting.map(({ series }) => series))];
      if (found.length) break;
    }
    const series = (found.length === 1 && found[0]) || [];
    if (!series.length) all.push(series);
    series.push(member);
    for (const { rule, filed } of indexes) {
      const key = rule.filedUnder(member);
      const known = filed.get(key) ?? [];
      if (key && known.length < MAX_COMPARED) filed.set(key, [...known, { member, series }]);
    }
  }
  return all.map((series) => series.map(({ name }) => name));
}
