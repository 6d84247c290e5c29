import { expect, test } from 'vitest';
import { bareOrcid } from '../../../src/core/vocabulary/identifiers.js';
import { namesMeeting, namesPeriodical } from '../../../src/core/vocabulary/meetings.js';
import { isBeforeAcceptance, openingStatus, STATUSES, statusIn } from '../../../src/core/vocabulary/statuses.js';

test.each([
  ['World Congress on Mud', true],
  ['Proc. Int. Conf. Ponds', true],
  ['12ème Congrès de la Vase', true],
  ['MudConf2020 Workshop2020', true],
  ['Conflict and Mud', false],
  ['Congressional Mud Quarterly', false],
])('%s names a meeting: %s', (title, expected) => expect(namesMeeting(title)).toBe(expected));

test('a series of conferences is a periodical', () => {
  expect(['J. Mud Conf. Ser.', 'Conference on Serious Mud'].map(namesPeriodical)).toEqual([true, false]);
});

test.each([
  ['À paraître', 'forthcoming', 'forthcoming'],
  ['(Manuscript submitted)', 'submitted', 'submitted'],
  ['Submitted 2019, accepted 2020', 'accepted', 'accepted'],
  ['Mud Letters, in prep.', 'inPreparation', undefined],
  ['论文已接收', 'accepted', undefined],
  ['In preprint', undefined, undefined],
  ['Studies in Pressure', undefined, undefined],
])('%s has the status %s', (text, anywhere, opening) => {
  expect([statusIn(text), openingStatus(text)]).toEqual([anywhere, opening]);
});

test('three statuses come before acceptance', () => {
  expect([undefined, ...STATUSES].filter(isBeforeAcceptance)).toEqual(['inPreparation', 'submitted', 'underReview']);
});

test.each(['', 'orcid:', 'https://orcid.org/'])(
  'an ORCID iD is found after "%s", with or without a last slash',
  (start) => {
    const id = '0000-0000-0000-000X';
    expect([start + id, `${start}${id}/`].map(bareOrcid)).toEqual([id, id]);
  },
);
