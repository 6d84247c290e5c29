// npm run public-names -- [FOLDER]
// Adds a release's public names to the checked-in list, and removes none. FOLDER is a compiled checkout. Default: this one.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { LIST_FILE, namesOf, onlyPromised, styledClassesOf } from './public-names/collect.mjs';

const root = resolve(process.argv[2] ?? '.');
const released = JSON.parse(readFileSync(LIST_FILE, 'utf8'));
const scratch = mkdtempSync(join(tmpdir(), 'bibsite-names-'));
try {
  const offered = namesOf(root, scratch);
  offered.templateData = onlyPromised(offered.templateData, root);
  for (const [kind, names] of Object.entries(offered)) {
    const before = released[kind] ?? [];
    released[kind] = [...new Set([...before, ...names])].sort();
    console.log(`${kind}: ${released[kind].length - before.length} added, ${released[kind].length} in all`);
  }
  const missed = [...new Set(styledClassesOf(root))].filter((name) => !released.classes.includes(name));
  if (missed.length) console.log(`No sample shows these classes, so add a sample that does: ${missed.join(' ')}`);
  writeFileSync(LIST_FILE, `${JSON.stringify(released, undefined, 2)}\n`);
} finally {
  rmSync(scratch, { recursive: true });
}
