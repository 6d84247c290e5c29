import MarkdownIt from 'markdown-it';
import { expect, test } from 'vitest';
import { COMMANDS, parseArguments } from '../../src/cli/arguments.js';
import { COMMAND_FLAGS, LIST_FLAGS, SITE_FLAGS } from '../../src/cli/flags.js';
import { COMMAND_HELP } from '../../src/cli/help.js';
import { main } from '../../src/cli/main.js';
import { outputOf } from '../support/output.js';

const FLAGS = [...COMMAND_FLAGS, ...LIST_FLAGS, ...SITE_FLAGS];
const EVERY_HELP = [[[]], ...COMMANDS.map((command) => [[command]])];

async function help(...args) {
  const { status, stdout, stderr } = await outputOf(() => main(args));
  expect([status, stderr]).toEqual([0, '']);
  return stdout;
}

const flagsIn = (text) => [...text.matchAll(/^ {2}--(?:\[no-\])?([\w-]+)/gm)].map(([, name]) => name);

test.each(EVERY_HELP)('the help of %j fits on a screen, and says how to see more', async (command) => {
  const lines = (await help(...command, '--help')).trimEnd().split('\n');
  expect(lines.length).toBeLessThanOrEqual(40);
  expect(lines.at(-1)).toContain('--help --all');
  const all = (await help(...command, '--help', '--all')).split('\n');
  expect([...lines, ...all].filter(({ length }) => length > 80)).toEqual([]);
});

test.each(COMMANDS)('the help of %s has its common flags, and the command accepts its examples', async (command) => {
  const text = await help(command, '--help');
  expect(flagsIn(text)).toEqual(COMMAND_HELP[command].common.split(' '));
  for (const example of COMMAND_HELP[command].examples) {
    expect(text).toContain(`bibsite ${command} ${example}`.trim());
    expect(parseArguments([command, ...example.split(' ')]).command).toBe(command);
  }
  expect([await help('help', command), await help(command, '-h')]).toEqual([text, text]);
});

test('--help --all shows each flag once', async () => {
  expect(flagsIn(await help('--all', '--help')).sort()).toEqual(FLAGS.map(({ name }) => name).sort());
});

test('each description is shown whole, as the text that a Markdown parser finds in it', async () => {
  const markdown = new MarkdownIt({ html: true });
  const withoutMarkup = (description) =>
    markdown
      .parseInline(description, {})[0]
      .children.flatMap(({ type, content }) => (type === 'text' || type === 'code_inline' ? content : []))
      .join('');
  const text = (await help('--help', '--all')).replace(/\s+/g, ' ');
  const wrong = FLAGS.filter(({ description }) => !text.includes(` ${withoutMarkup(description)} `));
  expect(wrong).toEqual([]);
  expect(text).not.toMatch(/`|\]\(|\*\*/);
});

test('without --help, --all works only with check', () => {
  expect(() => parseArguments(['build', '--all'])).toThrow('--all works only with "bibsite check"');
});
