/** mulberry32: small, seeded, and the same on every machine. */
function randomFrom(seed) {
  let state = seed;
  return () => {
    state = (state + 0x6d2b79f5) | 0;
    let mixed = Math.imul(state ^ (state >>> 15), state | 1);
    mixed ^= mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61);
    return ((mixed ^ (mixed >>> 14)) >>> 0) / 2 ** 32;
  };
}

/** A bibliography of invented works, with abstracts of 120 words, some accents and some math. */
export function generate(count, seed = 2026) {
  const random = randomFrom(seed);
  const upTo = (limit) => Math.floor(random() * limit);
  // Squaring favours the start of a list, as real words and authors are unequally common.
  const skewed = (list) => list[Math.floor(random() ** 2 * list.length)];
  const times = (length, make) => Array.from({ length }, make);
  const coin = () =>
    times(3 + upTo(2), () => 'bdfgklmnprstvz'[upTo(14)] + 'aeiou'[upTo(5)])
      .join('')
      .slice(upTo(2));
  const upper = (word) => word.replace(/^./, (letter) => letter.toUpperCase());

  const vocabulary = times(4000, coin);
  const subjects = times(80, coin);
  const authors = times(
    Math.max(20, count / 2),
    (_, index) => `${upper(coin())}${index % 8 ? '' : "{\\'e}"}, ${upper(coin())}`,
  );
  const sentence = (length) => upper(times(length, () => skewed(vocabulary)).join(' '));

  return times(count, (_, index) => {
    const isArticle = random() < 0.5;
    const firstPage = 1 + upTo(400);
    const fields = {
      author: [...new Set(times(1 + upTo(6), () => skewed(authors)))].join(' and '),
      title: sentence(9) + (index % 20 ? '' : ` with $k^${2 + upTo(3)}$`),
      [isArticle ? 'journal' : 'booktitle']: `${isArticle ? 'Annals' : 'Symposium'} of ${upper(subjects[upTo(80)])}`,
      year: 1996 + upTo(30),
      volume: 1 + upTo(90),
      pages: `${firstPage}--${firstPage + 12}`,
      doi: `10.5555/work.${index}`,
      keywords: times(2, () => subjects[upTo(80)]).join(', '),
      abstract: `${sentence(120)}.`,
    };
    const lines = Object.entries(fields).map(([name, value]) => `  ${name} = {${value}},\n`);
    return `@${isArticle ? 'article' : 'inproceedings'}{work${index},\n${lines.join('')}}\n`;
  }).join('\n');
}

/** The papers of a large experiment. One author leaves and one joins from each paper to the next. */
export function generateCollaboration(papers, authors) {
  const letters = (number) =>
    [...number.toString(14).padStart(4, '0')]
      // So that those who leave come from all over the alphabet.
      .reverse()
      .map((digit, at) => 'bdfgklmnprstvz'[Number.parseInt(digit, 14)] + 'aeio'[at])
      .join('');
  const member = (number) =>
    `${letters(number).replace(/^./, (letter) => letter.toUpperCase())}, ${'ABCDEFGHJKLM'[number % 12]}.`;
  return Array.from({ length: papers }, (_, index) => {
    const names = Array.from({ length: authors }, (_, at) => member(index + at)).sort();
    return `@article{run${index},
  author = {${names.join(' and ')}},
  collaboration = {POND},
  title = {The width of the ${letters(index * 11)} resonance at $E = 7$ TeV},
  journal = {Pond Review D},
  year = {${2006 + (index % 20)}},
  doi = {10.5555/run.${index}}
}\n`;
  }).join('\n');
}
