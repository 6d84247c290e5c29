// Usage: node scripts/compare/names.mjs FILE.bib [--raw]
// Lists the names in author and editor fields that bibsite splits differently from `bibtex`.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parse } from 'bibsite';

const STYLE = `ENTRY { who } {} {}
INTEGERS { at }
FUNCTION {misc} { #1 'at :=
  { at who num.names$ > #0 = } { who at "{ff{ }}|{vv{ }}|{ll{ }}|{jj{ }};;" format.name$ write$ at #1 + 'at := } while$
  "@@" write$ newline$ }
READ
ITERATE {call.type$}
`;

const lists = new Map();
for (const entry of parse(readFileSync(process.argv[2])).entries) {
  for (const field of ['author', 'editor'])
    if (entry.get(field)?.text) lists.set(entry.get(field).raw, entry.names(field));
}

const folder = mkdtempSync(join(tmpdir(), 'names-'));
writeFileSync(join(folder, 'split.bst'), STYLE);
writeFileSync(
  join(folder, 'all.bib'),
  [...lists.keys()].map((raw, index) => `@misc{k${index}, who = {${raw}}}\n`).join(''),
);
writeFileSync(join(folder, 'all.aux'), '\\citation{*}\n\\bibdata{all}\n\\bibstyle{split}\n');
spawnSync('bibtex', ['all'], { cwd: folder });
const answers = readFileSync(join(folder, 'all.bbl'), 'utf8').replace(/\n +/g, ' ').split('@@');
rmSync(folder, { recursive: true });

const decode = (tex) => parse(`@misc{k, title = {${tex}}}`).entries[0]?.get('title')?.text ?? '';
// BibTeX replaces a hyphen between words with the format's separator, so hyphens are compared as spaces.
const folded = (parts) => parts.map((part) => part.replace(/[\s-]+/g, ' ').trim()).join('|');

let names = 0;
let differing = 0;
[...lists].forEach(([raw, ours], index) => {
  const theirs = answers[index]
    .split(';;')
    .slice(0, -1)
    .map((name) => folded(name.split('|').map(decode)))
    .filter((name) => name !== '||others|');
  const own = ours.map(({ given, particle, family, suffix }) => folded([given, particle, family, suffix]));
  names += theirs.length;
  const onlyTheirs = theirs.filter((name) => !own.includes(name));
  differing += onlyTheirs.length;
  if (!onlyTheirs.length) return;
  console.log(`bibtex ${onlyTheirs.join('; ')}  =>  ours ${own.filter((name) => !theirs.includes(name)).join('; ')}`);
  if (process.argv.includes('--raw')) console.log(`  ${raw.replace(/\s+/g, ' ')}`);
});
console.log(`${names - differing} of ${names} names split alike, in ${lists.size} distinct fields`);
