import { beforeAll, describe, expect, test } from 'vitest';
import { LIST_FILE, namesOf } from '../scripts/public-names/collect.mjs';
import { folderWith, ROOT, read } from './support/files.js';

const RELEASED = JSON.parse(read(LIST_FILE));

describe('no public name of a release is gone', { tags: 'process' }, () => {
  let offered;
  beforeAll(() => {
    offered = namesOf(ROOT, folderWith());
  }, 300_000);

  test('the list has names of each kind', () => {
    expect(Object.keys(offered).filter((kind) => !RELEASED[kind]?.length)).toEqual([]);
  });

  test.each(Object.keys(RELEASED))('%s', (kind) => {
    const kept = new Set(offered[kind]);
    expect(RELEASED[kind].filter((name) => !kept.has(name))).toEqual([]);
  });
});
