export interface NameParts {
  given: string;
  /** For example "van der" or "de la". */
  particle: string;
  /** For an organisation, its whole name. */
  family: string;
  /** For example "Jr." or "III". */
  suffix: string;
}

export interface Name extends NameParts {
  isOrganisation: boolean;
  /** Marks such as * and †, kept apart from the name. */
  marks: readonly string[];
  /** The spelling in a second script, from "Xiaolan Zhou (周晓兰)". */
  native?: string;
  /** The parts as typed, which BibTeX's sorting and labels depend on. */
  tex: NameParts;
}

export interface NameList {
  names: readonly Name[];
  /** The list ends in "and others". */
  hasOthers: boolean;
}

export const NO_NAMES: NameList = { names: [], hasOthers: false };

export const isCjk = (text: string): boolean =>
  text.charCodeAt(0) > 0x10ff && /^[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}ー\s]+$/u.test(text);

export const familyWithParticle = ({ particle, family }: NameParts): string =>
  particle ? `${particle}${/['’-]$/.test(particle) ? '' : ' '}${family}` : family;

/**
 * Whether a name is in Chinese, Japanese or Korean script. Every style shows it in full, with the family name first.
 */
export const isCjkName = ({ family, given }: NameParts): boolean => isCjk(family) && isCjk(given);

/** The name in reading order: "Ludwig van Beethoven", "欧阳星河". */
export function fullName(name: NameParts, given = name.given): string {
  if (isCjkName(name)) return name.family + name.given;
  const text = given ? `${given} ${familyWithParticle(name)}` : familyWithParticle(name);
  return name.suffix ? `${text}${/^[IVX]+$/.test(name.suffix) ? '' : ','} ${name.suffix}` : text;
}

/**
 * Writes initials with dots and spaces, so that they look alike on a page: "Jane Q" gives "Jane Q.", and "J.Q." gives
 * "J. Q.".
 */
export const withEvenInitials = (name: Name): Name => ({
  ...name,
  given: name.given.replace(/(?<=^|[ .])([A-Z])(?= |$)/g, '$1.').replace(/(?<=(?:^|[ .-])\p{Lu}\.)(?=\p{Lu})/gu, ' '),
});

/** The name as indexes and reference managers want it: "van Beethoven, Ludwig". A suffix follows the given name. */
export const invertedName = (name: NameParts): string =>
  name.given ? `${familyWithParticle(name)}, ${name.given}${name.suffix ? ` ${name.suffix}` : ''}` : fullName(name);

/** "Jean-Pierre Q." gives "J.-P. Q.". Google Scholar's "JA" gives "J. A.". */
export function initials(given: string): string {
  return given
    .replace(/^\p{Lu}{2,3}$/u, (letters) => [...letters].join(' '))
    .split(/\s+|(?<=\.)(?=\p{L})/u)
    .filter((word) => /\p{L}/u.test(word))
    .map((word) =>
      word
        .split('-')
        .flatMap((half) => /\p{L}\p{M}*/u.exec(half)?.[0].concat('.') ?? [])
        .join('-'),
    )
    .join(' ');
}

/** A person or an organisation, as plain text. */
export interface PersonName {
  /** The whole name, in reading order. */
  name: string;
  given: string;
  particle: string;
  /** For an organisation, its whole name. */
  family: string;
  suffix: string;
  isOrganisation: boolean;
  /** Marks such as * and †. */
  marks: string[];
}

export function personName(name: Name): PersonName {
  const { given, particle, family, suffix, isOrganisation, marks } = name;
  return { name: fullName(name), given, particle, family, suffix, isOrganisation, marks: [...marks] };
}
