import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { NodeDisk } from '../../src/node/disk.js';
import { publishedEditorSettings } from '../../src/site/pages/files/editor.js';
import { repositoryFiles, SCHEDULE_PATH, WORKFLOW_PATH } from '../../src/site/repository-files.js';

const files = repositoryFiles(new NodeDisk(), 'example/bibsite@release/1');

test('the workflow fits into a link, has no schedule, and needs no other file of the repository', () => {
  const workflow = files.get(WORKFLOW_PATH);
  expect([...files.keys()]).toEqual([WORKFLOW_PATH, SCHEDULE_PATH, 'README.md']);
  expect(new URLSearchParams({ workflow }).toString().length).toBeLessThan(6000);
  expect(encodeURIComponent(workflow).length).toBeLessThan(6000);
  expect(parse(workflow).on).not.toHaveProperty('schedule');
  expect(workflow.match(/(?<=uses: )(?!actions\/).*/g)).toEqual([
    'example/bibsite@release/1',
    'example/bibsite@release/1',
    'example/bibsite/.github/workflows/publish.yml@release/1',
  ]);
});

test.each([
  ["bibsite's own site", 'example/bibsite', 'example/bibsite@main', true, false],
  ['that repository with real works', 'example/bibsite', 'example/bibsite@main', false, true],
  ["a user's site that still has the sample", 'example/bib', 'example/bibsite@main', true, true],
  ['a fork', 'ann/bibsite', '', true, true],
  ['a build outside a workflow', undefined, undefined, false, false],
])("the editor's settings for %s", (_, name, action, isOnlySample, hasRepository) => {
  const env = { BIBSITE_REPOSITORY: name, BIBSITE_BRANCH: 'main', BIBSITE_FOLDER: 'web', BIBSITE_ACTION: action };
  expect(publishedEditorSettings({ variable: (key) => env[key] }, isOnlySample)).toEqual({
    repository: hasRepository ? { name, branch: 'main', folder: 'web' } : undefined,
    action: action || undefined,
  });
});
