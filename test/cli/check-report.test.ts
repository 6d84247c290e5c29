import { expect, test } from 'vitest';
import { printFindings } from '../../src/cli/check-report.js';
import { error, note, warning } from '../../src/core/base/diagnostic.js';
import { Source } from '../../src/core/read/source.js';
import { outputOf } from '../support/output.js';

const many = (count, make, code) =>
  Array.from({ length: count }, (_, n) => make(code, { file: 'a.bib', line: n + 1, column: 1 }, `m${n}`, 'mend'));

const sources = [new Source('a.bib', 'line\n'.repeat(100))];
const printed = (diagnostics, flags = {}) => outputOf(() => printFindings({ entries: 9, diagnostics, sources }, flags));

const FINDINGS = [
  ...many(30, note, 'missing-field'),
  ...many(1, note, 'guess-owner'),
  ...many(1, note, 'bad-doi'),
  ...many(2, warning, 'bad-date'),
];

test('the report has repairs, then guesses, then one example of each kind of advice', async () => {
  expect(await printed(FINDINGS)).toEqual({
    status: 0,
    stdout: '9 entries, 2 warnings, 1 guess, 31 notes\n',
    stderr: `Repaired or left out (2)
a.bib:1:1: warning: m0; mend [bad-date]
a.bib:2:1: warning: m1; mend [bad-date]

Guessed (1)
a.bib:1:1: note: m0; mend [guess-owner]

Advice (31)
a.bib:1:1: note: m0; mend [missing-field]
  and 29 more of this kind
a.bib:1:1: note: m0; mend [bad-doi]

"bibsite check --all" shows every problem with its line.
`,
  });
});

test('a common kind leaves room for a rare one, and no error is left out', async () => {
  const { stderr } = await printed([
    ...many(90, warning, 'common'),
    ...many(3, warning, 'rare'),
    ...many(20, error, 'bad'),
  ]);
  expect(['common', 'rare', 'bad'].map((code) => stderr.split(`[${code}]`).length - 1)).toEqual([9, 3, 20]);
  expect(stderr).toContain('and 81 more');
});

test('--all and --json leave nothing out', async () => {
  const { stderr } = await printed(FINDINGS, { all: true });
  expect(stderr.match(/^a\.bib:/gm)).toHaveLength(34);
  expect(stderr).toContain(' 30 | line\n');
  expect(JSON.parse((await printed(FINDINGS, { json: true })).stdout)).toEqual({
    entries: 9,
    errors: 0,
    warnings: 2,
    notes: 32,
    guesses: 1,
    diagnostics: FINDINGS,
  });
});

test('advice fails a strict check, and a guess does not', async () => {
  expect((await printed(many(1, note, 'bad-doi'), { strict: true })).status).toBe(1);
  expect((await printed(many(1, note, 'guess-owner'), { strict: true })).status).toBe(0);
});
