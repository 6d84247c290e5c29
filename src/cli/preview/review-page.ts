import { groupBy } from '../../core/base/collections.js';
import type { Diagnostic } from '../../core/base/diagnostic.js';
import { once } from '../../core/base/lazy.js';
import { plural } from '../../core/base/plural.js';
import { fullName } from '../../core/model/names/name.js';
import type { Publication } from '../../core/model/publication.js';
import { placeOf } from '../../core/read/raw.js';
import type { Source } from '../../core/read/source.js';
import { foldWords } from '../../core/text/fold.js';
import { plainText } from '../../core/text/rich.js';
import { isOpen, type Question, type Side } from '../../core/tidy/question.js';
import { displayPath, NodeDisk } from '../../node/disk.js';
import { byWeight } from '../../site/load/questions.js';
import { Templates } from '../../site/render/templates.js';
import { idOf, type Refusal, type Review, TYPED } from './review.js';
import { linesFor } from './settings.js';

/** What the latest build has to show. */
export interface Findings {
  questions: readonly Question[];
  diagnostics: readonly Diagnostic[];
  sources: readonly Source[];
}

const SHOWN = { questions: 10, names: 8, faultsOfAKind: 25, characters: 160 };

const HEADINGS: Readonly<Record<Question['about'], string>> = {
  owner: 'Whose site it is',
  title: 'Its title',
  works: 'Works that are listed once',
  people: 'Names that are one person',
  venues: 'Titles that are one venue',
};

/** Notes that are no fault of the file, or that a question covers. */
const NO_FAULT =
  /^guess-|^(?:probable-duplicate|name-variants|not-for-scholar|foreign-field|not-a-work|commented-out)$/;

const templates = once(() => new Templates(new NodeDisk(), undefined, false, {}));

/** An answered question keeps its place, so that the page does not jump and the answer can be taken back there. */
export function reviewPage(review: Review, findings: Findings, frame: { refusal?: Refusal; script: string }): string {
  const answered = [...review.given.values()].map(({ question }) => question);
  const all = [...answered, ...findings.questions.filter((question) => !review.given.has(idOf(question)))];
  all.sort((a, b) => byWeight(a, b) || a.text.localeCompare(b.text) || idOf(a).localeCompare(idOf(b)));
  const groupOf = (questions: readonly Question[], heading = '') => {
    const cards = questions.map((question) => cardOf(question, review));
    return { heading, cards, isTouched: cards.some(({ given }) => given) };
  };
  const open = all.filter(isOpen);
  const assumed = groupBy(all, (question) => (isOpen(question) ? [] : [question.about]));
  const left = open.length - answered.filter(isOpen).length;
  return templates().render('review/page', {
    ...frame,
    token: review.token,
    configFile: displayPath(review.configFile),
    status: left ? `${plural(left, 'question')} to answer` : 'No question is open',
    first: groupOf(open.slice(0, SHOWN.questions)),
    more: groupOf(open.slice(SHOWN.questions)),
    guesses: Object.entries(HEADINGS)
      .map(([about, heading]) => groupOf(assumed.get(about as Question['about']) ?? [], heading))
      .filter(({ cards }) => cards.length),
    faults: faultsOf(findings),
    earlier: review.earlierSettings().map((setting) => ({ id: idOf(setting), lines: linesFor([setting], true) })),
  });
}

function cardOf(question: Question, { given }: Review) {
  const { about, text, sides, evidence, touches, answers } = question;
  const id = idOf(question);
  const answer = given.get(id)?.answer;
  return {
    id,
    text,
    evidence: [...evidence, `affects ${plural(touches, 'work')}`],
    given: answer && { label: answer.label, lines: linesFor(answer.settings) },
    assumed: answers.find(({ isAssumed }) => isAssumed)?.label,
    answers: answers.flatMap(({ label, isAssumed }, index) => (isAssumed ? [] : { label, index })),
    typed: TYPED[about],
    sides: sides.map((side) => sideOf(side, question)),
  };
}

/** A venue's titles speak for themselves, and a long list of guesses must be quick to skim. */
const examplesFor = (question: Question): number => (question.about === 'venues' ? 0 : isOpen(question) ? 3 : 1);

function sideOf(side: Side, question: Question): object {
  const { about, sides } = question;
  const { name, works } = side;
  const isRecord = about === 'works';
  const others = sides.map((other) => foldWords(other.name).split(' '));
  const isInAll = (word: string): boolean => !word || others.every((words) => words.includes(word));
  const newest = works.toSorted((a, b) => (b.date?.year ?? 0) - (a.date?.year ?? 0));
  const years = newest.flatMap(({ date }) => date?.year ?? []);
  const span = [...new Set([years.at(-1), years[0]])].join('–');
  const listed = side === sides[0] ? 'This one is listed, if they are one work' : '';
  return {
    // The words that the other sides lack are marked, so that the difference shows at a glance.
    words: name
      .split(' ')
      .map((text) => ({ text, differs: !TYPED[about] && !foldWords(text).split(' ').every(isInAll) })),
    count: isRecord ? listed : [plural(works.length, 'work'), span].filter(Boolean).join(', '),
    works: newest.slice(0, examplesFor(question)).map((work) => ({
      title: isRecord ? '' : plainText(work.heading),
      lines: [namesOf(work), whereOf(work, isRecord), isRecord && work.doi, isRecord && recordOf(work)].filter(Boolean),
    })),
  };
}

function namesOf({ creators: { names } }: Publication): string {
  const shown = names.slice(0, SHOWN.names).map((name) => fullName(name));
  return shown.join(', ') + (names.length > shown.length ? ` and ${names.length - shown.length} more` : '');
}

const whereOf = (work: Publication, isInFull: boolean): string =>
  [plainText(work.venue), isInFull && work.text('volume'), isInFull && work.pages, work.date?.year]
    .filter(Boolean)
    .join(', ');

function recordOf({ type, key, entry }: Publication): string {
  const { file, line } = placeOf(entry);
  return `@${type}{${key}} in ${file}, line ${line}`;
}

/** `bad-doi` gives "Bad DOI". */
const headingOf = (code: string): string =>
  code.replaceAll('-', ' ').replace(/\b(?:doi|is[bs]n|pdf)\b|^./g, (part) => part.toUpperCase());

/** By kind, with what a build had to repair or leave out before mere advice. */
function faultsOf({ diagnostics, sources }: Findings): object[] {
  const own = new Map(sources.filter(({ origin }) => origin?.kind === 'file').map((source) => [source.name, source]));
  const faults = diagnostics.filter(({ code, file = '', line }) => own.has(file) && line && !NO_FAULT.test(code));
  return [...groupBy(faults, ({ code }) => [code])]
    .map(([code, all]) => ({
      heading: headingOf(code),
      count: all.length,
      isAdvice: all.every(({ severity }) => severity === 'note'),
      items: all.slice(0, SHOWN.faultsOfAKind).map((fault) => {
        const start = Math.max(0, (fault.column ?? 1) - SHOWN.characters / 2);
        const text = own.get(fault.file ?? '')?.line(fault.line ?? 1) ?? '';
        return { ...fault, excerpt: text.slice(start, start + SHOWN.characters).trim() };
      }),
    }))
    .sort((a, b) => Number(a.isAdvice) - Number(b.isAdvice));
}
