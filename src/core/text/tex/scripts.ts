const pairs = (plain: string, raised: string): Map<string, string> =>
  new Map([...plain].map((char, index) => [char, [...raised][index] ?? char]));

const FORMS = {
  sup: pairs('0123456789+-−=nijkdpmtxT∘*∗′″†', '⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁻⁼ⁿⁱʲᵏᵈᵖᵐᵗˣᵀ°**′″†'),
  sub: pairs('0123456789+-−=aehijklmnoprstux', '₀₁₂₃₄₅₆₇₈₉₊₋₋₌ₐₑₕᵢⱼₖₗₘₙₒₚᵣₛₜᵤₓ'),
};

/**
 * Writes a superscript or subscript as plain text: "2" gives "²". Text with a character that is not in `FORMS` gets a
 * sign instead: "ab" gives "^(ab)".
 */
export function raise(text: string, position: 'sup' | 'sub'): string {
  const chars = [...text].map((char) => FORMS[position].get(char));
  if (chars.every(Boolean)) return chars.join('');
  if (position === 'sup' && /^(?:st|nd|rd|th)$/.test(text)) return text;
  return `${position === 'sup' ? '^' : '_'}${[...text].length === 1 ? text : `(${text})`}`;
}

/** Puts text in parentheses, unless it is a single word or number. */
export const bracketed = (text: string): string =>
  /^(.|[\p{L}\p{M}\p{N}.]+|\([^()]*\))$/u.test(text) ? text : `(${text})`;
