const SYLLABLES = 'an ber co dal en fi gor hu is jan ko lem mi nor os pe ri sa tu vo'.split(' ');

/** Invented works with abstracts of 120 words, some accents and some math. They are the same on every run and machine. */
export function generate(count) {
  let state = 1;
  const below = (limit) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return (state >>> 8) % limit;
  };
  const many = (length, make) => Array.from({ length }, make);
  const pick = (list) => list[below(list.length)];
  // This favours the start of a list, as real words and authors are unequally common.
  const common = (list) => list[below(1 + below(list.length))];
  const word = () => many(2 + below(2), () => pick(SYLLABLES)).join('');
  const capital = (text) => text[0].toUpperCase() + text.slice(1);

  const person = () => `${capital(word())}${below(8) ? '' : '{\\"u}r'}, ${capital(word())}`;
  const people = many(Math.max(20, count >> 1), person);
  const words = many(4000, word);
  const topics = words.slice(0, 80);
  const sentence = (length) => capital(many(length, () => common(words)).join(' '));

  return many(count, (_, index) => {
    const [type, field, venue] = below(2)
      ? ['article', 'journal', 'Journal']
      : ['inproceedings', 'booktitle', 'Conference'];
    const fields = {
      author: [...new Set(many(1 + below(6), () => common(people)))].join(' and '),
      title: sentence(9) + (below(20) ? '' : ' in $O(n^2)$'),
      [field]: `${venue} of ${capital(pick(topics))}`,
      year: 1995 + below(31),
      volume: 1 + below(90),
      pages: `${1 + (index % 400)}--${13 + (index % 400)}`,
      doi: `10.5555/entry${index}`,
      keywords: `${pick(topics)}, ${pick(topics)}`,
      abstract: `${sentence(120)}.`,
    };
    const lines = Object.entries(fields).map(([name, value]) => `  ${name} = {${value}}`);
    return `@${type}{entry${index},\n${lines.join(',\n')}\n}\n\n`;
  }).join('');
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
