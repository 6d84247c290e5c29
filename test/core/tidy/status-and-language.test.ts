import { expect, test } from 'vitest';
import { fragment, headingsOf, linesOf } from '../../support/library.js';
import { notesOf, tidied, times, work } from './support.js';

const NEW = work('new', { year: 2025 });

test.each([
  [{ year: 2016, pubstate: 'inpress' }, '2025 2016', 'Mud Letters, 2016'],
  [{ year: 2022, note: 'To appear.' }, '2025 2022', 'Mud Letters, 2022'],
  [{ year: 2016, note: 'Invited paper (in press)' }, '2025 2016', 'Mud Letters, 2016. Invited paper'],
  [{ year: 2016, note: 'Accepted for publication, to appear' }, '2025 2016', 'Mud Letters, 2016'],
  [{ year: 2016, journal: 'To appear in Mud Letters' }, '2025 2016', 'Mud Letters, 2016'],
  [{ year: 2016, journal: 'Mud Letters (in press)' }, '2025 2016', 'Mud Letters, 2016'],
  [{ year: 2016, journal: 'Submitted to Mud Letters' }, '2025 2016', 'Submitted to Mud Letters, 2016'],
  [{ year: 2016, pubstate: 'submitted' }, '2025 2016', 'Mud Letters, 2016, submitted'],
  [{ year: 'in press', journal: 'Mud 2016' }, '2025 Undated', 'Mud 2016, in press'],
  [{ year: 'in press', arxiv: '1601.00001' }, '2025 Undated', 'Mud Letters, in press'],
  [{ year: 2023, pubstate: 'inpress' }, 'In press 2025', 'Mud Letters, 2023, in press'],
  [{ year: 'in press' }, 'In press 2025', 'Mud Letters, in press'],
  [{ year: 'in press', arxiv: '2101.00001' }, 'In press 2025', 'Mud Letters, in press'],
  [{ year: 2016, note: 'Long version to appear' }, '2025 2016', 'Mud Letters, 2016. Long version to appear'],
])('beside a work of 2025, %j is listed under %s', async (fields, headings, line) => {
  const html = await fragment(work('old', fields) + NEW, { tidy: true });
  expect(headingsOf(html).join(' ')).toBe(headings);
  expect(linesOf(html)).toContain(line);
});

const codesOf = (entries, options) => notesOf(tidied(entries, options)).map(({ code }) => code);

test('the guess is told, and can be switched off', () => {
  const entries = [work('old', { year: 2016, pubstate: 'inpress' }), NEW];
  expect(codesOf(entries)).toContain('guess-status');
  const off = tidied(entries, { tidy: { statuses: false } });
  expect(off.tidied.isPending(off.publications[0])).toBe(true);
});

test('the guess leaves the typed entry as it is', () => {
  const on = tidied([work('old', { year: 2016, pubstate: 'inpress' }), NEW]);
  const [old] = on.publications;
  expect([old.claimsPending, on.tidied.isPending(old)]).toEqual([true, false]);
});

test('one mistyped year makes no status stale', () => {
  const others = [2020, 2021, 2022, 2023, 2032].map((year) => work(`k${year}`, { year }));
  expect(codesOf([work('due', { year: 2023, pubstate: 'inpress' }), ...others])).not.toContain('guess-status');
});

test.each([
  [times(3, { title: 'Der Schlamm und die Teiche' }), {}, 'de'],
  [times(3, { title: 'O lodo em lagos do sul' }), {}, 'pt'],
  [times(3, { title: '池塘淤泥研究' }), {}, 'zh'],
  [times(3, { title: 'Vase', langid: 'french' }), {}, 'fr'],
  [times(3, { title: 'Der Schlamm und die Teiche' }), { language: 'en' }, undefined],
  [times(2, { title: 'Der Schlamm und die Teiche' }), {}, undefined],
  [times(3, { title: 'De novo assembly of mud' }), {}, undefined],
  [[...times(3, { title: 'Der Schlamm' }), ...times(3, { title: 'The mud' })], {}, undefined],
])('check suggests a language for %j with %j: %s', (all, options, tag) => {
  const entries = all.map((fields, n) => work(`k${n}`, { year: 2000 + n, ...fields }));
  const advice = notesOf(tidied(entries, options)).find(({ code }) => code === 'site-language');
  expect(advice?.fix.match(/language: (\w+)/)[1]).toBe(tag);
});
