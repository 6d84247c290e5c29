import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { readInput } from '../../../src/core/read/read.js';
import { parse } from '../../../src/index.js';
import { entry, readBib } from '../../support/library.js';

const bib = (title) => entry('k', { title, year: 2020 });
const JIS = Buffer.from(bib('\x1b$B$?$aCS$NI=AXE%\x1b(B'));

function read(content, encoding) {
  const messages = [];
  const { entries } = readInput({ name: 'a.bib', content, encoding }, ({ message }) => messages.push(message));
  return { title: entries[0].fields[0].value, messages };
}

const SAMPLES = [
  ['GBK', '池塘淤泥的季节变化'],
  ['GBK', '基于GIS的湿地研究'],
  ['Big5', '池塘淤泥的季節變化與研究'],
  ['Shift_JIS', 'ため池の表層泥の性能と日本の構造'],
  ['EUC-JP', 'ため池の表層泥の性能'],
  ['EUC-KR', '연못 퇴적물의 계절 변화'],
  ['Windows-1251', 'Ил в малых прудах'],
  ['Windows-1251', 'ПРУДОВ Иван'],
  ['KOI8-R', 'Осадки на дне малых прудов'],
  ['Windows-1250', 'Łukasz Stawiński'],
  ['Windows-1250', 'Jiří Rybníček'],
  ['Windows-1250', 'Ana Barić'],
  ['Windows-1253', 'Η λάσπη στις μικρές λίμνες'],
  ['Windows-1254', 'Işık Gölbaşı'],
  ['MacRoman', 'Blätter für Tümpel'],
  ['MacRoman', 'Jörn Köhlwitz'],
  ['MacRoman', 'Études des étangs'],
  ['MacRoman', 'García López'],
];

test.each(SAMPLES)('%s is detected in %s, and named', (name, title) =>
  expect(read(iconv.encode(bib(title), name))).toEqual({
    title,
    messages: [`this file is not UTF-8, so ${name} is assumed`],
  }),
);

test.each(
  `Müller|Muñoz|Søren Ærø|Þórður|São João|ÉCOLE|Œuvres de cœlacanthe|à|Ø|5 µg/m³|25 °C|mean±sd|Smith³|£5|½|O´Neil|l’été|“É”|Nº 3|¿Qué?
Šimon Žižek|Gökçe|Ångström|Loÿs|Pärnu Tõnis|naïve—or not|© ®|Niccolò|È così|Bièvre|reconèixer|¡¡YA!!|dataændringer|ÅÄÖ|Groß|HÄUßER|1ère`.split(
    /[|\n]/,
  ),
)('%s stays Windows-1252', (title) => expect(read(iconv.encode(bib(title), 'cp1252')).title).toBe(title));

describe('a named encoding', () => {
  const hungarian = iconv.encode(bib('Erdős'), 'cp1250');

  test('overrules the guess, without a warning', () => {
    expect(read(hungarian).title).toBe('Erdõs');
    expect(read(hungarian, 'windows-1250')).toEqual({ title: 'Erdős', messages: [] });
    expect(read(iconv.encode(bib('Ana Barić'), 'cp1250'), 'latin1').title).toBe('Ana Bariæ');
  });

  test('does not spoil valid UTF-8', () => expect(read(Buffer.from(bib('Erdős')), 'ISO-8859-1').title).toBe('Erdős'));

  test.each(['klingon', 'base64'])('%s is reported', (name) =>
    expect(read(hungarian, name).messages[0]).toContain(`"${name}" is unknown`),
  );

  test.each([
    '%% Saved with string encoding Central European (Windows Latin 2) ',
    '% -*- coding: cp1250 -*-',
    '% !TeX encoding = windows-1250',
    'Encoding: Cp1250',
  ])('can stand in the header %s', (header) =>
    expect(read(Buffer.concat([Buffer.from(`${header}\n`), hungarian]))).toEqual({ title: 'Erdős', messages: [] }),
  );
});

test('ISO-2022-JP names itself', () => expect(read(JIS)).toEqual({ title: 'ため池の表層泥', messages: [] }));

test.each([
  ['ISO-2022-JP', JIS],
  ['Shift_JIS', iconv.encode(bib('ため池の表層泥の性能'), 'sjis')],
  [
    'GBK with a broken character',
    Buffer.concat([Buffer.from('% Encoding: GBK\n%\x81 \n', 'latin1'), iconv.encode(bib('池塘'), 'gbk')]),
  ],
  ['UTF-16', iconv.encode(bib('𠮷 é'), 'utf-16le', { addBOM: true })],
  ['UTF-8 twice', Buffer.from(bib('KÃ¶hl'))],
])('an edit of %s keeps all other bytes', (name, bytes) => {
  const bibliography = parse(bytes);
  bibliography.get('k').set('year', '1999');
  const [before, after] = ['2020', '1999'].map((year) =>
    iconv.encode(year, name === 'UTF-16' ? 'utf-16le' : 'ascii').toString('latin1'),
  );
  expect(Buffer.from(bibliography.toBytes()).toString('latin1')).toBe(bytes.toString('latin1').replace(before, after));
});

describe('UTF-8 that was encoded twice', () => {
  const garble = (text, name = 'cp1252') => iconv.decode(Buffer.from(text), name);

  test.each([
    ['Köhl – a pond’s floor', garble],
    ['Voilà “x”', garble],
    ['Michał', garble],
    ['Пруд 池塘', (text) => garble(text, 'latin1')],
    ['Köhl', (text) => garble(garble(text))],
  ])('%s is repaired, with a warning', (title, spoil) => {
    const { first, diagnostics } = readBib(bib(spoil(title)));
    expect(first.text('title')).toBe(title);
    expect(diagnostics).toMatchObject([{ code: 'encoding', line: 2 }]);
  });

  test.each(['„groß“', '5 Å² and 3 Å³', '“IRMÃ”', '«\u00a0café\u00a0»', 'Úštěk', 'NÃO', 'Å–thick'])(
    '%s is left alone',
    (title) => {
      const { first, codes } = readBib(bib(title));
      expect([first.text('title'), codes]).toEqual([title.replaceAll('\u00a0', ' '), []]);
    },
  );
});
