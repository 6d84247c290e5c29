import { runCommand } from './command.js';
import { folderWith } from './files.js';
import { entry } from './library.js';

const r = String.raw;

/** Invented works of Nora Quillfeather, with all that a document has to keep. */
export const PAPERS = [
  entry('silt', {
    author: r`Brindlewood*, Tam and Quillfeather*, Nora and D\k{a}bnik, {\L}ukasz`,
    title: r`H\textsubscript{2}O and \textsuperscript{14}C in \emph{Lemna minor} for $x^2 \leq \alpha$`,
    journal: 'Mud Letters',
    volume: '3-4',
    pages: '1--9',
    year: 2024,
    doi: '10.5555/mud_(1)',
    citations: 12,
    abstract: 'Silt settles.',
  }),
  entry('early', {
    author: r`Brindlewood, Tam and Quillfeather, Nora and D\k{a}bnik, {\L}ukasz`,
    title: r`H\textsubscript{2}O and \textsuperscript{14}C in \emph{Lemna minor} for $x^2 \leq \alpha$`,
    journal: 'arXiv preprint arXiv:2301.00001',
    year: 2023,
  }),
  entry(
    'ponds',
    { author: 'Brindlewood, T. and Quillfeather, N.', title: 'Ponds', booktitle: 'Pond Days', year: 2021 },
    'inproceedings',
  ),
  entry('scripts', { author: 'Quillfeather, Nora and 王小明', title: '池塘, Пруды, שלום עולם', year: 2020 }, 'misc'),
  entry('moss', { author: 'Quillfeather, Nora', title: 'Moss', publisher: 'Example Press', year: 2019 }, 'book'),
  entry('newts', { author: 'Quillfeather, Nora', title: 'Newts', journal: 'Mud Letters', year: 2018 }),
].join('\n');

/** Runs `bibsite export` in this process. `config` is the content of the config file. */
export async function exportTo(format, bib, config = {}, ...flags) {
  const folder = folderWith({ 'papers.bib': bib, 'bibsite.config.json': JSON.stringify(config) });
  return { folder, ...(await runCommand(folder, ['export', 'papers.bib', '--to', format, ...flags])) };
}
