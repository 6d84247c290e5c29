import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseName } from '../../../src/core/model/names/name-parser.js';
import { TexDecoder } from '../../../src/core/text/tex/decoder.js';
import { entry, readBib } from '../../support/library.js';

const r = String.raw;

/** "Family/Given" for a person, "[Name]" for an organisation, "…" for others, and "!" for a warning. */
function read(author) {
  const { first, codes } = readBib(entry('k', { author }));
  const names = first.authors.names.map(({ given, particle, family, suffix, native, marks, isOrganisation }) =>
    isOrganisation
      ? `[${family}]`
      : [`${particle} ${family}`.trim(), given, suffix, native && `(${native})`, ...marks].filter(Boolean).join('/'),
  );
  return [...names, first.authors.hasOthers && '…', codes.length && '!'].filter(Boolean).join('; ');
}

test.each([
  r`\textbf{Poe, Ann B.}`,
  r`\textbf{Ann B. Poe}`,
  r`{\bf Poe, Ann B.}`,
  r`{\textbf{Ann B. Poe}}`,
  r`\underline{\textbf{Poe, Ann B.}}`,
  r`\textcolor{red}{\emph{Ann B. Poe}}`,
  r`{\bfseries\color{red} Ann B. Poe}`,
  r`\textbf{Poe}, \textbf{Ann B.}`,
  '<b>Poe, Ann B.</b>',
  '**Ann B. Poe**',
  r`Poe, \{Ann B.\}`,
  r`Poe, {\{}Ann B.{\}}`,
  r`\bf{Poe, Ann B.}`,
  r`{{\bf Ann B. Poe}}`,
  'POE, ANN B.',
  'ANN B. POE',
  'Poe،\u00a0Ann B.',
  r`\student{Poe, Ann B.}`,
  'Poe, Ann B. A.B.',
  'Poe, A.B. Ann B. A.B. Ann B.',
  'Prof. Dr. Ann B. Poe',
  'Poe, AnnB.',
  'Poe, Ann, B.',
  'Poe, Ann B..',
])('%s is one person, alone and in a list', (name) => {
  expect(read(name)).toBe('Poe/Ann B.');
  expect(read(`Roe, Bo and ${name} and Cy Doe`)).toBe('Roe/Bo; Poe/Ann B.; Doe/Cy');
});

test.each([
  [r`\textbf{Poe, Ann}* and \textbf{Bo Roe and Cy Doe}`, 'Poe/Ann/*; Roe/Bo; Doe/Cy'],
  [r`\{van der Poe\}, Ann and \{Pond Survey\}`, 'van der Poe/Ann; [Pond Survey]'],
  ['Poe, Ann and ... and Roe, Bo', 'Poe/Ann; Roe/Bo; …'],
  ['NORA QUILL and N.B.Poe and Roe, JP. and Doe, U -L', 'Quill/Nora; Poe/N.B.; Roe/J. P.; Doe/U.-L.'],
  ['林砚秋 顾青禾', '林砚秋; 顾青禾; !'],
  ['نیزاری، نیما و برکه، علی', 'نیزاری/نیما; برکه/علی; !'],
  ['Tara, FNU', 'Tara'],
  ['Poe, Ann CM and Roe, Bo KEA and Cy JQ Doe', 'Poe/Ann C. M.; Roe/Bo K. E. A.; Doe/Cy J. Q.'],
  ['Poe, Ann G. (Ann Gerda) and Roe, B. (Bo)', 'Poe/Ann Gerda; Roe/Bo'],
  ['T. Poe, Ann', 'Poe/Ann T.'],
  // Two parts in three have several words, and then three in five.
  ['Ann Poe, Bo Roe, Cyrus', 'Poe/Ann; Roe/Bo; Cyrus; !'],
  ['Van Poe, Ann, De Roe, Bo, Le Doe', 'Van Poe/Ann; De Roe/Bo; Doe/Le; !'],
  ['Poe IM', 'Poe/I. M.'],
  [
    'Poe IM and Pond Study Group on Silt and van der Roe J-H and Doe CA Jr',
    'Poe/I. M.; [Pond Study Group on Silt]; van der Roe/J.-H.; Doe/C. A./Jr',
  ],
  ['Poe IM, Roe B, Doe CA; Pond Network.', 'Poe/I. M.; Roe/B.; Doe/C. A.; [Pond Network.]; !'],
  ['POE IM and ROE B', 'Poe/I. M.; Roe/B.'],
  ['NB Poe and Roe, JQA and MA Doe', 'Poe/N. B.; Roe/J. Q. A.; Doe/M. A.'],
  ['NB Poe, J Roe', 'Poe/N. B.; Roe/J; !'],
  ["MCPOE, NB and O'ROE-DOE, I and LI, JUN and WANG, YI", "McPoe/N. B.; O'Roe-Doe/I; Li/Jun; Wang/Yi"],
  ['{Poe}, U. -L. and Y.~-j. Roe', 'Poe/U.-L.; Roe/Y.-j.'],
  ['Poe, Ann\u00a0and\u2009Roe, Bo~and~Doe, Cy', 'Poe/Ann; Roe/Bo; Doe/Cy'],
  ['林砚秋,顾青禾', '林砚秋; 顾青禾; !'],
  ['张三, 李四', '张三; 李四; !'],
  ['한솔빛, 오다래 외', '한솔빛; 오다래; …; !'],
  ['霧島 葵，沼田 蓮', '霧島/葵; 沼田/蓮; !'],
  ['霧島, 葵，沼田, 蓮 ほか', '霧島/葵; 沼田/蓮; …; !'],
  ['林砚秋、顾青禾等', '林砚秋; 顾青禾; …; !'],
  ['林砚秋 and 等', '林砚秋; …'],
  ['Прудов, И. and Илов П. [и др.]', 'Прудов/И.; Илов/П.; …'],
  ['نیما نیزاری، علی برکه و همکاران', 'نیزاری/نیما; برکه/علی; …; !'],
  ['نیزاری، نیما؛ برکه، علی', 'نیزاری/نیما; برکه/علی; !'],
  ['Xiaolan Zhou（周晓兰）', 'Zhou/Xiaolan/(周晓兰)'],
  ['Zhou (周), Xiaolan (晓兰) and Lin 林, Yanqiu 砚秋', 'Zhou/Xiaolan/(周晓兰); Lin/Yanqiu/(林砚秋)'],
  ['Prudov, Ivan (Прудов, Иван)', 'Prudov/Ivan/(Прудов, Иван)'],
  ['周晓兰 (Xiaolan Zhou)', '周晓兰/(Xiaolan Zhou)'],
  ['., Tara and Jala, - and {}, Mira and Sita . and Gita, null and , Rani', 'Tara; Jala; Mira; Sita; Gita; Rani'],
  ['Poe, Ann and Pond Survey, and Roe, Bo', 'Poe/Ann; [Pond Survey]; Roe/Bo'],
  [r`Mar$\backslash$'$\backslash$in, Ann and M{\{}$\backslash$"u{\}}ller, Bo`, 'Marín/Ann; Müller/Bo'],
  ['KÃ¶hl, JÃ¶rn', 'Köhl/Jörn; !'],
  ['Poe, Ann and\n   Roe, Bo and\n others', 'Poe/Ann; Roe/Bo; …'],
  [r`Poe, Ann and R\frob{o}e, Bo`, 'Poe/Ann; Roe/Bo; !'],
  [r`{Poe, Ann and \textbf{Roe, Bo}}`, 'Poe/Ann; Roe/Bo'],
  ['Poe, Ann and {and Bo Roe}', 'Poe/Ann; Roe/Bo'],
  ['Poe; Ann and de Roe; Bo C. and Doe; Cy', 'Poe/Ann; de Roe/Bo C.; Doe/Cy'],
])('%s', (author, expected) => expect(read(author)).toBe(expected));

test.each([
  ['Ann Poe, and Bo Roe', 'Poe/Ann; Roe/Bo'],
  ['Ann Poe,', 'Poe/Ann'],
  [r`Ann \textsc{De Poe}`, 'De Poe/Ann'],
  ['LI Wei and KIM Minsu', 'Wei/LI; Minsu/KIM'],
  ['W3C Pond WG', 'WG/W3C Pond'],
  ['林田 高志 and NASA JPL', '林田/高志; JPL/NASA'],
  ['Pond AI Lab and The MIT Press and Poe, Ann B. (Nan)', 'Lab/Pond AI; Press/The MIT; Poe/Ann B. (Nan)'],
  ['Mudworks AG', 'AG/Mudworks'],
  ['{NASA JPL} and IEEE', '[NASA JPL]; IEEE'],
  ['POE, Ann', 'POE/Ann'],
  ['Poe, U. A.', 'Poe/U. A.'],
  [
    '欧阳, 星河 and 長谷川, 由美子 and 田中, 高志 and 霧島、葵 and 남궁, 다래',
    '欧阳/星河; 長谷川/由美子; 田中/高志; 霧島/葵; 남궁/다래',
  ],
  ['عبد الله، محمد علي', 'عبد الله/محمد علي'],
  ['Xiaolan (Lily) Zhou', 'Zhou/Xiaolan (Lily)'],
  ['Null, Ann and Council, Bo', 'Null/Ann; Council/Bo'],
  ['Poe, Ann and {Mud and Sand} and Roe, Bo', 'Poe/Ann; [Mud and Sand]; Roe/Bo'],
  ['{Poe and Roe, Inc.}', '[Poe and Roe, Inc.]'],
  ['{Ministry of Mud, Silt and Reeds, Mudford}', '[Ministry of Mud, Silt and Reeds, Mudford]'],
  ['Poe, Ann C.D.', 'Poe/Ann C.D.'],
  ['Dr. Poe', 'Poe/Dr.'],
  ['Md. Anis Poe', 'Poe/Md. Anis'],
  ['{Poe Roe}, Ann Bo', 'Poe Roe/Ann Bo'],
])('%s is left alone', (author, expected) => expect(read(author)).toBe(expected));

test('a list is not taken for an earlier one that starts alike', () => {
  const lists = [
    'Ash, A. and Elm, B. and Oak, C.',
    'Ash, A. and Elm, B. C. and Oak, C.',
    'Ash, A. and Elm, B.',
    'Ash, A. and Oak, C. and Elm, B.',
  ];
  const { publications } = readBib(lists.map((author, n) => entry(`k${n}`, { author })).join(''));
  expect(
    publications.map(({ authors }) => authors.names.map(({ family, given }) => `${family}, ${given}`).join(' and ')),
  ).toEqual(lists);
});

test('braces around all but the last name of a list hide nobody', () =>
  expect(read('{Ann Poe, Bo Roe}, Cy Doe')).toMatch(/^Poe\/Ann; Roe\/Bo; Doe\/Cy/));

test('the short way for a plain name gives what all the rules would', () => {
  const decoder = new TexDecoder();
  const word = fc.constantFrom(...'Poe Ann Li Jr Sr Dr Prof Team Group Null Van And A. J. JA MaraG. van II'.split(' '));
  const words = fc.array(word, { minLength: 1, maxLength: 3 }).map((some) => some.join(' '));
  fc.assert(
    fc.property(word, words, (family, given) => {
      // A space at the end changes no name, but rules out the short way.
      expect(parseName(`${family}, ${given}`, decoder)).toEqual(parseName(`${family}, ${given} `, decoder));
    }),
    { seed: 25, numRuns: 2000 },
  );
});
