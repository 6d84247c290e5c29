import { join } from 'node:path';
import MarkdownIt from 'markdown-it';
import { expect, test, vi } from 'vitest';
import { idOf, Review } from '../../../src/cli/preview/review.js';
import { questionsAsMarkdown } from '../../../src/cli/question-text.js';
import { work } from '../../core/tidy/support.js';
import { runCommand } from '../../support/command.js';
import { folderWith, read, write } from '../../support/files.js';

const apart = (...names) => ({
  about: 'people',
  text: `Are ${names.join(' and ')} one person?`,
  evidence: [],
  answers: [{ label: 'Two people', settings: names.map((name) => ({ option: 'aliases', name, spellings: [] })) }],
});
const QUESTIONS = [apart('A', 'B'), apart('A', 'C')];

function reviewOf(config) {
  const folder = folderWith({ 'c.yaml': config });
  const review = new Review();
  review.follow(join(folder, 'c.yaml'));
  const send = (subject, fields) => review.submit(new URLSearchParams({ id: idOf(subject), ...fields }), QUESTIONS);
  return { folder, review, send, config: () => read(folder, 'c.yaml') };
}

test('taking one answer back keeps the line that a later one shares', () => {
  const { send, config } = reviewOf('');
  for (const question of QUESTIONS) send(question, { answer: 0 });
  send(QUESTIONS[0], { back: '' });
  expect(config()).toBe('aliases:\n  A: []\n  C: []\n');
  send(QUESTIONS[1], { back: '' });
  expect(config()).toBe('');
});

test('what an earlier run or the owner wrote can be taken back', () => {
  const { review, send, config } = reviewOf('sameWork:\n  - [a, b]\n  - [c, d] # sure\n');
  send(QUESTIONS[0], { answer: 0 });
  expect(review.earlierSettings().map(({ keys }) => keys.join())).toEqual(['a,b', 'c,d']);
  send(review.earlierSettings()[0], { back: 'earlier' });
  expect(config()).toBe('sameWork:\n  - [c, d] # sure\naliases:\n  A: []\n  B: []\n');
});

test("that the site is nobody's can be taken back too", () => {
  const { review, send, config } = reviewOf('me: []\nstyle: apa\n');
  send(review.earlierSettings()[0], { back: 'earlier' });
  expect(config()).toBe('style: apa\n');
});

test('an answer that was deleted by hand is forgotten', () => {
  const { folder, review, send } = reviewOf('');
  send(QUESTIONS[0], { answer: 0 });
  write(folder, { 'c.yaml': 'me: X\n' });
  review.follow(review.configFile);
  expect(review.given.size).toBe(0);
});

test('a form cannot say what is written, and a config that cannot be edited gives the lines', () => {
  const { send, config } = reviewOf('# mine\n{me: X}\n');
  expect(send(apart('Y', 'Z'), { answer: 0 }).message).toContain('no longer asked');
  expect(send(QUESTIONS[0], { answer: 'length', text: 'typed' }).message).toContain('choose');
  expect(send(QUESTIONS[0], { answer: 0 }).lines).toBe('aliases:\n  A: []\n  B: []');
  expect(config()).toBe('# mine\n{me: X}\n');
});

const BIB =
  work('a', { title: 'Ripples Cancel in Shallow Ponds' }) +
  work('b', { title: 'Ripples Vanish in Shallow Ponds', journal: 'arXiv:2101.00001' });

test('check opens with the questions, whose lines settle them', async () => {
  const head = 'me: Mara Quillon\n';
  const folder = folderWith({ 'a.bib': BIB, 'bibsite.config.yaml': head });
  const { stderr } = await runCommand(folder, ['check', 'a.bib']);
  expect(stderr).toMatch(/^Questions \(1\)\nIs "Ripples.*" one work in 2 records/);
  write(folder, { 'bibsite.config.yaml': head + /One work +(.*)/.exec(stderr)[1] });
  expect((await runCommand(folder, ['check', 'a.bib'])).stderr).not.toContain('Questions');
});

test("a workflow's build puts them in the summary of the run", async ({ onTestFinished }) => {
  const folder = folderWith({ 'a.bib': BIB, 'summary.md': 'Earlier\n' });
  vi.stubEnv('BIBSITE_ANNOTATIONS', 'github').stubEnv('GITHUB_STEP_SUMMARY', join(folder, 'summary.md'));
  onTestFinished(() => vi.unstubAllEnvs());
  await runCommand(folder, ['build', 'a.bib', '--no-search']);
  expect(read(folder, 'summary.md')).toMatch(/^Earlier\n## Questions.*\n {4}sameWork:\n {6}- \[a, b\]\n/s);
});

test('field text makes no markup in that summary', () => {
  const html = new MarkdownIt({ html: true }).render(questionsAsMarkdown([apart('<img src=x>', '![a](b)\n```\n# c')]));
  expect(html).not.toMatch(/<img|<h1/);
  expect(html).toContain('&lt;img src=x&gt;');
});
