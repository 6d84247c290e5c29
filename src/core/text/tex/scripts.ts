const pairs = (plain: string, raised: string): Map<string, string> =>
  new Map([...plain].map((char, index) => [char, [...raised][index] ?? char]));

const FORMS = {
  sup: pairs('0123456789+-−=nijkdpmtxT∘*∗′″†', '⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁻⁼ⁿⁱʲᵏᵈᵖᵐᵗˣᵀ°**′″†'),
  sub: pairs('0123456789+-−=aehijklmnoprstux', '₀₁₂₃₄₅₆₇₈₉₊₋₋₌ₐₑₕᵢⱼₖₗₘₙₒₚᵣₛₜᵤₓ'),
};

/** A superscript or subscript in Unicode's own characters where it has them all, else with ^ or _. */
export function raise(text: string, position: 'sup' | 'sub'): string {
  const chars = [...text].map((char) => FORMS[position].get(char));
  if (chars.every(Boolean)) return chars.join('');
  if (position === 'sup' && /^(?:st|nd|rd|th)$/.test(text)) return text;
  return `${position === 'sup' ? '^' : '_'}${[...text].length === 1 ? text : `(${text})`}`;
}

/** Puts all but a single word or number in parentheses. */
export const bracketed = (text: string): string =>
  /^(.|[\p{L}\p{M}\p{N}.]+|\([^()]*\))$/u.test(text) ? text : `(${text})`;
