import { expect, test } from 'vitest';
import { moved, page } from '../support/old-site.js';

test.each([
  ['publications', 'teaching and talks', 'Teaching and talks'],
  ['publications', 'cv', 'CV'],
  ['publications', 'arXiv notes', 'arXiv notes'],
  ['Publications', 'pondkit', 'pondkit'],
])('beside a list titled "%s", the page "%s" is titled "%s"', (list, title, expected) => {
  const { file } = moved({
    '_pages/list.md': page(`permalink: /publications/\ntitle: ${list}`, '{% bibliography %}'),
    '_pages/more.md': page(`permalink: /more/\ntitle: ${title}`, 'Some words.'),
  });
  expect(file('pages/more.md')).toContain(`title: ${expected}\n`);
});
