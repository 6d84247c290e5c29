import { describe, expect, test } from 'vitest';
import { indexTerms, queryTerms } from '../../../src/core/text/search-terms.js';
import { slugOf } from '../../../src/core/text/slug.js';
import { TexDecoder } from '../../../src/core/text/tex/decoder.js';
import { toHtml } from '../../../src/core/text/to-html.js';
import { toTex } from '../../../src/core/text/to-tex.js';
import { safeUrl, unescapeVerbatim } from '../../../src/core/text/url.js';
import { entry, readBib } from '../../support/library.js';

const r = String.raw;
const decoder = new TexDecoder();

describe('TeX to text', () => {
  test.each([
    [r`Aed{\a'\i}n \a=o \aa`, 'Aedín ō å'],
    [r`\"a \'{e} {\^o} \v s \c{c} \k{a} \H o \r{u} \d{h} \b{t} \={\i} \.z \u{g}`, 'ä é ô š ç ą ő ů ḥ ṯ ī ż ğ'],
    [r`Nguy\~{\^e}n Vi\d{\^e}t`, 'Nguyễn Việt'],
    [r`\L ukasz \O{}rsted Stra\ss e \dj \TH`, 'Łukasz Ørsted Straße đÞ'],
    [r`D\polhk{a}b Sil\cprime tov \Dbar ai \soft{l} \ocirc{u}`, 'Dąb Silʹtov Đai ľ ů'],
    [r`\textdegree C \texteuro{}5 \textonehalf \textmu m \textalpha-helix`, '°C €5 ½µm α-helix'],
    [r`a\ndash b \qq{c} \enquote{d} \glqq e\grqq`, 'a–b “c” “d” „e“'],
    ["``a'' `b' O'Neil 1--2 x---y a~b", "“a” ‘b’ O'Neil 1–2 x—y a b"],
    [r`\LaTeX is \TeX{}nical \textendash so`, 'LaTeX is TeXnical – so'],
    [r`about ~5 nm, 35% & $5 or $10`, 'about ~5 nm, 35% & $5 or $10'],
    ['a lone $ sign, C# and snake_case', 'a lone $ sign, C# and snake_case'],
    [r`costs $5 if $n$ is odd, US$ and $\alpha$`, 'costs $5 if n is odd, US$ and α'],
    [r`\mbox{a}\hspace{1em}b\kern-.1em c\-d \textcolor{red}{e}`, 'a bcd e'],
    [r`$O(n^2)$, $\frac{a+1}{b}$, $\sqrt{s}$, $x_{ij}^{2q}$, $3^{rd}$`, 'O(n²), (a+1)/b, √s, xᵢⱼ^(2q), 3rd'],
    [r`$\Bbb R\sp 2$ \(\Delta u\) \ensuremath{\pm} \alpha $H^infty$`, 'ℝ² Δu ± α H^∞'],
    [r`{\cyr Zhurnal}`, 'Журнал'],
    [r`\ifmmode \check{S}\else \v{S}\fi{}ma`, 'Šma'],
    [r`The \${\textbackslash}alpha\$-stable case`, 'The α-stable case'],
    [r`A $$\backslash$beta $ decay in $\{$GPU$\}$s`, 'A β decay in GPUs'],
    [r`R\&amp;D {\&}amp; &#x2013; &eacute; AT&T;`, 'R&D & – é AT&T;'],
    [
      '<jats:p>CO<sub>2</sub></jats:p> in <mml:math><mml:msup><mml:mi>x</mml:mi><mml:mn>2</mml:mn></mml:msup></mml:math>',
      'CO₂ in x²',
    ],
    ['Dust in <ASTROBJ>NGC 1</ASTROBJ>', 'Dust in NGC 1'],
    [r`{\lt}ASTROBJ{\gt}M 2{\lt}/ASTROBJ{\gt}, $\lt$ASTROBJ$\gt$M 3$\lt$/ASTROBJ$\gt$`, 'M 2, M 3'],
    [r`{\ensuremath{<}}ASTROBJ{\ensuremath{>}}M 4{\ensuremath{<}}/ASTROBJ{\ensuremath{>}}`, 'M 4'],
    ["Erratum (<A href=``/abs/2001A\\&A...1Q''>A\\&A, 1</A>)", 'Erratum (A&A, 1)'],
    [r`$\lt$A href=''/abs/1''$\gt$Mud$\lt$/A$\gt$ and <A HREF=/abs/2>silt</A>`, 'Mud and silt'],
    [r`1{\lt}a{\gt}0 and <A href=x> alone`, '1<a>0 and <A href=x> alone'],
    ['the <b> element and <script>x</script>', 'the <b> element and <script>x</script>'],
    ['Mu\u0308ller Garcı\u0301a', 'Müller García'],
    ['see https://example.org/~a--b_c.', 'see https://example.org/~a--b_c.'],
  ])('%s', (tex, text) => {
    const problems = [];
    decoder.rich(tex, (problem) => problems.push(problem));
    expect(decoder.text(tex)).toBe(text);
    expect(problems).toEqual([]);
  });
});

describe('TeX to HTML', () => {
  test.each([
    [
      r`\emph{a \textbf{b}} {\sc c} \texttt{<d>}`,
      '<i>a <b>b</b></i> <span class="bib-smallcaps">c</span> <code>&lt;d&gt;</code>',
    ],
    [r`\href{https://example.org/a\_b}{site}`, '<a href="https://example.org/a_b">site</a>'],
    ["<A href=``https://example.org/a''>site</A>", '<a href="https://example.org/a">site</a>'],
    ['<A href=javascript:alert(1)>site</A>', 'site'],
    [r`\doi{https://doi.org/10.5555/a#1}`, '<a href="https://doi.org/10.5555/a%231">doi:10.5555/a#1</a>'],
    [r`\doi{10.5555/doi.1}`, '<a href="https://doi.org/10.5555/doi.1">doi:10.5555/doi.1</a>'],
    [r`\href{javascript:alert(1)}{x} <a href="javascript:y">z</a>`, 'x z'],
    ['<i onclick="x">a</i>', '<i>a</i>'],
    ['$x^2$', '<math><msup><mi>x</mi><mn>2</mn></msup></math>'],
    [
      '<math href="javascript:x"><mi onclick="y">a</mi><script>b</script></math>',
      '<math><mi>a</mi><mrow><mtext>b</mtext></mrow></math>',
    ],
  ])('%s', (tex, html) => expect(toHtml(decoder.rich(tex))).toBe(html));
});

describe('macros', () => {
  test('definitions apply in text and math', () => {
    const own = new TexDecoder(
      r`\newcommand{\pair}[2][x]{(#1, #2)} \def\R{\mathbb{R}} \providecommand\sys{Pond} \def\swap#1#2{#2#1}`,
    );
    expect(own.text(r`\pair{b} \pair[a]{b} $\R^n$ \sys{} \swap ab`)).toBe('(x, b) (a, b) ℝⁿ Pond ba');
  });

  test('a letter drawn by hand in a preamble stays the real letter', () => {
    expect(new TexDecoder(r`\def\polhk#1{\setbox0=\hbox{#1}}`).text(r`\polhk{e}`)).toBe('ę');
  });

  test('an unknown one keeps its argument and warns once, at its place', () => {
    const { publications, diagnostics } = readBib(
      entry('a', { title: r`x \frob{kept} $\frob{y}$` }) + entry('b', { title: r`\frob{again}` }),
    );
    expect(publications.map((publication) => publication.text('title'))).toEqual(['x kept y', 'again']);
    expect(diagnostics).toMatchObject([{ code: 'unknown-macro', line: 2, column: 14 }]);
  });

  test.each([r`\def\a{\a\a}`, r`\def\a#1{\a{#1#1}}`])('%s meets the limit', (definition) => {
    const { diagnostics, first } = readBib(`@preamble{"${definition}"}${entry('k', { title: r`x \a{y}` })}`);
    expect(diagnostics).toMatchObject([{ code: 'macro-limit', message: expect.stringContaining('1000') }]);
    expect(first.text('title')).toBe('x y');
  });
});

test.each([r`\emph{Ça} va: 50\% \& \#1 \{a\}\_b \textbackslash{} \textasciitilde`, r`Żółć P̄ {GPU} “x” – $\{a\}^2$ α`])(
  'writing %s as TeX keeps its text',
  (tex) => {
    const written = toTex(decoder.rich(tex));
    expect(written).toMatch(/^[ -~]+$/);
    expect(decoder.text(written)).toBe(decoder.text(tex));
  },
);

test('addresses are unescaped but not typeset', () => {
  expect(unescapeVerbatim(r`\url{http://x.org/\~{}a--b\_c?d=1\&e=\%20{\#}f}`)).toBe('http://x.org/~a--b_c?d=1&e=%20#f');
});

test.each([
  'javascript:alert(1)',
  ' JaVaScRiPt:x',
  'data:text/html,x',
  'file:///etc/passwd',
  '//example.org',
  'https://',
])('%s is no link', (address) => {
  expect(safeUrl(address)).toBeUndefined();
});

test('a slug depends on its own key alone, and these are released addresses', () => {
  expect(['knuth1984', 'Knuth1984', 'a:b', '../..', 'nul'].map(slugOf)).toEqual([
    'knuth1984',
    'knuth1984-991cc5',
    'a-b-6783a3',
    '0cfd1c',
    'nul-99e624',
  ]);
});

test('search terms are folded, and unspaced scripts become pairs', () => {
  expect(indexTerms('Łukasz Müller-Straße')).toBe('lukaszþ mullerþ strasseþ');
  expect(queryTerms('Theories, networks, Gauss, ring, gas')).toBe('theor network gauss ring gas');
  expect(queryTerms('花园札记')).toBe('"花园þ 园札þ 札记þ"');
});
