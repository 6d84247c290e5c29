import { expect, test } from 'vitest';
import { plainText } from '../../../src/core/text/rich.js';
import { TexDecoder } from '../../../src/core/text/tex/decoder.js';
import { toTex } from '../../../src/core/text/to-tex.js';

const r = String.raw;
const decoder = new TexDecoder();

function decoded(tex) {
  const problems = [];
  return [plainText(decoder.rich(tex, (problem) => problems.push(problem))), ...problems];
}

test.each([
  [r`\SI{30}{\milli\meter} at \SI[mode=text]{-18}{\degreeCelsius}`, '30 mm at −18 °C'],
  [r`\qty{1.5e-3}{\kilo\gram\per\cubic\metre}, \SI{9.8}{m.s^{-2}}`, '1.5 × 10⁻³ kg/m³, 9.8 m s⁻²'],
  [r`\SI{5}{\percent}, \SI{5}{\%}, \SI{90}{\degree}, \ang{1;2;3}`, '5 %, 5 %, 90°, 1°2′3″'],
  [
    r`\SIrange{1}{5}{\GHz}, \qtylist{1;2}{\um}, \num{1e6}, \si{\newton\meter\squared}`,
    '1–5 GHz, 1, 2 µm, 1 × 10⁶, N m²',
  ],
  [
    r`$\sqrt{s}=\SI{13}{\tera\electronvolt}$, \unit[5]{mm}, \SI{2}{\micro m}, \SI{3}{$\mu$m}`,
    '√s=13 TeV, 5 mm, 2 µm, 3 µm',
  ],
  [r`\SI {3} {\per\second}, \SI{3}{^\circ C}, \SI{3}{\textdegree C}`, '3 s⁻¹, 3 °C, 3 °C'],
  [r`$\Pgm\Pgt$, {\textdollar}3{\textdollar}-SAT, A \&Amp; B {\&}amp C`, 'μτ, 3-SAT, A & B & C'],
  [r`{\{}$\backslash$LaTeX{\}} and $\backslash$alpha $\backslash$textendash x`, 'LaTeX and α – x'],
  [r`\ch{H2O2}, \ce{SO4^2-}, $\ch{CO2}$, \isotope[14]{C}`, 'H₂O₂, SO₄²⁻, CO₂, ¹⁴C'],
  [r`$\upTheta$, $\Updelta$, \upmu m, $\upalpha$, \textSigma`, 'Θ, Δ, μm, α, Σ'],
  [r`{\cyrchar\CYRZH}{\cyrchar\cyru}\cyrk\ \CYRYO\cyrishrt`, 'Жук Ёй'],
  [r`\PZ boson in $\Pp\Pap$ and \ttbar events at 13\TeV`, 'Z boson in pp̄ and tt̄ events at 13 TeV'],
  [r`$\PBzs\to\PGmp\PGmm$, \PJGy, $\PW^+$, \Pep\Pem`, 'Bₛ⁰→μ⁺μ⁻, J/ψ, W⁺, e⁺e⁻'],
  [r`$\Pr(\Pi)$, $\Phi\Psi$, \P 3`, 'Pr(Π), ΦΨ, ¶3'],
  [
    r`{\textdollar}{\textbackslash}mathrm\{PD\}{\^{}}0{\textdollar} and {\textdollar}k{\textdollar}-means`,
    'PD⁰ and k-means',
  ],
  [
    r`P{\textdollar}{\textbackslash}acute\{o\}{\textdollar}lya, {\textdollar}{\textdollar}L{\_}p{\textdollar}{\textdollar}`,
    'Pólya, Lₚ',
  ],
  [r`{\textbackslash}({\textbackslash}ell{\_}1{\textbackslash}) ponds`, 'ℓ₁ ponds'],
  [r`{\$}\backslashalpha{\$} and {\$}$\backslash$sqrt{\{}s{\}}{\$} and {\$}n{\^{}}2{\$}`, 'α and √s and n²'],
  [r`{\{}C{\}}ounting in {\{}3D{\}} by {\{}Monte Carlo{\}}`, 'Counting in 3D by Monte Carlo'],
  [r`Erd|H{\{}o{\}}s |{\&} |emph{\{}Rana{\}} Pe|{\~{}}na`.replaceAll('|', r`$\backslash$`), 'Erdős & Rana Peña'],
  [
    r`A {\&}amp$\mathsemicolon$ CO{\&}lt$\mathsemicolon$sub{\&}gt$\mathsemicolon$2{\&}lt$\mathsemicolon$/sub{\&}gt$\mathsemicolon$`,
    'A & CO₂',
  ],
])('%s', (tex, text) => expect(decoded(tex)).toEqual([text]));

test.each([
  [r`The set \{1, 2\} costs \$5 or \$6`, 'The set {1, 2} costs $5 or $6'],
  [r`{\{}0, 1{\}} and {\{}x{\}} and \{A\}`, '{0, 1} and {x} and {A}'],
  [r`{\textdollar}5 in a\_b or {\textdollar}6`, '$5 in a_b or $6'],
  [r`{\textbackslash}\% and {\textbackslash}"a`, r`\% and \"a`],
  [r`US\$ and A\$`, 'US$ and A$'],
  [r`C:$\backslash$users and A$\backslash$B and {\textbackslash}n`, r`C:\users and A\B and \n`],
  [r`$\ch x$ and $\{A\}b$`, 'ch x and {A}b'],
])('%s stays', (tex, text) => expect(decoded(tex)).toEqual([text]));

test("the user's own definition wins", () =>
  expect(new TexDecoder(r`\def\PH{Pond Hierarchy}`).text(r`\PH`)).toBe('Pond Hierarchy'));

test('what is written back needs no package of science', () =>
  expect(toTex(decoder.rich(r`\SI{5}{\um} \ch{H2O} \PGmp $\upTheta$`))).toMatch(
    /^(?!.*\\(?:SI|c[eh]|PGmp|upTheta)\b)[ -~]+$/,
  ));
