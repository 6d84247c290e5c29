import { randomUUID } from 'node:crypto';
import { resolve } from 'node:path';
import { contentHash } from '../../core/base/hash.js';
import type { Answer, Question, Setting } from '../../core/tidy/question.js';
import { CONFIG_NAMES } from '../../site/load/workspace.js';
import { editConfig, NotWritten, readConfig } from './config-file.js';
import { linesFor, type Settled, settingsIn, withoutSetting, withSetting } from './settings.js';

interface Given {
  question: Question;
  answer: Answer;
  /** What the config held before. */
  before: Settled;
}

/** Why a click changed nothing, and what to do instead. */
export interface Refusal {
  message: string;
  lines?: string;
}

/** The same from one build to the next. */
export const idOf = (subject: Question | Setting): string =>
  `q-${contentHash(JSON.stringify('answers' in subject ? [subject.text, subject.answers] : subject))}`;

/** The questions that also take a typed answer, and the option that it goes to. */
export const TYPED: Partial<Record<Question['about'], 'me' | 'title'>> = { owner: 'me', title: 'title' };

/** The answers of one run of `serve`. A form names a question and one of its answers, and never what is written. */
export class Review {
  /** Only the page knows it, so only the page can answer. */
  readonly token = randomUUID();
  /** By the question's id, in the order given. */
  given = new Map<string, Given>();

  configFile = '';

  /** What the config holds besides the answers of this run. */
  earlierSettings(): Setting[] {
    return settingsIn(this.withoutAnswers(readConfig(this.configFile)));
  }

  /** Does what the form asks. Returns whether the config has changed, or why it could not. */
  submit(form: URLSearchParams, questions: readonly Question[]): boolean | Refusal {
    const id = form.get('id') ?? '';
    const question = questions.find((one) => idOf(one) === id);
    const answer = question && answerIn(form, question);
    try {
      if (form.has('back')) return this.takeBack(id);
      if (this.given.has(id)) return false;
      if (!question) return { message: 'That question is no longer asked, so nothing was changed.' };
      return answer ? this.give(question, answer) : { message: 'Nothing was changed: choose or type an answer.' };
    } catch (thrown) {
      if (!(thrown instanceof NotWritten)) throw thrown;
      const advice = answer ? 'Add these lines to it yourself:' : 'Take the lines out of it yourself.';
      const message = `The config was not changed: ${thrown.message}. ${advice}`;
      return { message, lines: answer && linesFor(answer.settings) };
    }
  }

  private give(question: Question, answer: Answer): boolean {
    const before = readConfig(this.configFile);
    const hasChanged = editConfig(this.configFile, (options) => answer.settings.reduce(withSetting, options));
    this.given.set(idOf(question), { question, answer, before });
    return hasChanged;
  }

  /** Answers can share a line. So all are taken out, and the others are given again. */
  private takeBack(id: string): boolean {
    const earlier = this.earlierSettings().find((setting) => idOf(setting) === id);
    if (!earlier && !this.given.has(id)) return false;
    const kept = new Map<string, Given>();
    const hasChanged = editConfig(this.configFile, (now) => {
      let options = this.withoutAnswers(now);
      if (earlier) options = withoutSetting(options, earlier);
      for (const [other, given] of this.given) {
        if (other === id) continue;
        kept.set(other, { ...given, before: options });
        options = given.answer.settings.reduce(withSetting, options);
      }
      return options;
    });
    this.given = kept;
    return hasChanged;
  }

  /** Call after each build. It forgets the answers that were edited out of the config by hand. */
  follow(configFile = resolve(CONFIG_NAMES[0])): void {
    this.configFile = configFile;
    const options = readConfig(configFile);
    this.given = new Map([...this.given].filter(([, { answer }]) => isHeldBy(options, answer)));
  }

  private withoutAnswers(options: Settled): Settled {
    return [...this.given.values()].reduceRight(
      (rest, { answer, before }) => answer.settings.reduceRight((left, one) => withoutSetting(left, one, before), rest),
      options,
    );
  }
}

const isHeldBy = (options: Settled, { settings }: Answer): boolean =>
  JSON.stringify(settings.reduce(withSetting, options)) === JSON.stringify(options);

function answerIn(form: URLSearchParams, { about, answers }: Question): Answer | undefined {
  const option = TYPED[about];
  const value = form
    .get('text')
    ?.replace(/[\s\p{Cc}]+/gu, ' ')
    .trim();
  if (option && value) return { label: value, settings: [{ option, value }] };
  return answers.find((_, index) => String(index) === form.get('answer'));
}
