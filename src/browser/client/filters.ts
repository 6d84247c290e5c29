import { foldWords } from '../../core/text/fold.js';

/** One choice of a filter. `works` has the numbers that identify the matching works. */
export type Choice = [value: string, label: string, works: number[]];
export type Choices = Record<string, Choice[]>;

/**
 * A filter of the search form. Its value can be set before its choices are loaded, which happens when a visitor opens a
 * link to a search.
 */
export interface Filter {
  readonly name: string;
  value: string;
  fill(choices: readonly Choice[], showsCounts: boolean): void;
}

/**
 * Gives each filter the choices that still have works under the other filters, with the number of those works. On an
 * author's page, `author` acts as one more filter.
 */
export function fillFilters(filters: readonly Filter[], choices: Choices, showsCounts: boolean, author = ''): void {
  const chosen = [...filters, { name: 'author', value: author }]
    .filter(({ value }) => value)
    .map((filter) => ({ filter, works: new Set(choices[filter.name]?.find(([id]) => id === filter.value)?.[2]) }));
  for (const filter of filters) {
    const others = chosen.filter((other) => other.filter !== filter);
    const left = (choices[filter.name] ?? [])
      .map(
        ([id, label, all]): Choice => [id, label, all.filter((work) => others.every(({ works }) => works.has(work)))],
      )
      .filter(([id, , works]) => works.length || id === filter.value);
    filter.fill(left, showsCounts);
  }
}

/**
 * Appends the options one by one, since a large site may have more names than a function call can take as arguments.
 */
function fragmentOf(options: readonly HTMLOptionElement[]): DocumentFragment {
  const fragment = new DocumentFragment();
  for (const option of options) fragment.append(option);
  return fragment;
}

export function menuFilter(select: HTMLSelectElement, changed: () => void): Filter {
  select.addEventListener('change', changed);
  return {
    name: select.name,
    get value() {
      return select.value;
    },
    set value(value) {
      select.value = value;
      if (select.value !== value) select.append(new Option(value, value, false, true));
    },
    fill(choices, showsCounts) {
      const { value } = select;
      select.length = 1;
      select.append(
        fragmentOf(
          choices.map(([id, label, works]) => new Option(showsCounts ? `${label} (${works.length})` : label, id)),
        ),
      );
      this.value = value;
    },
  };
}

/**
 * A text box for a filter with too many choices for a menu. The browser suggests choices, and Enter takes the first
 * match.
 */
export function typedFilter(input: HTMLInputElement, changed: () => void): Filter {
  let known: readonly Choice[] = [];
  let chosen = '';
  const filter: Filter = {
    name: input.name,
    get value() {
      return chosen;
    },
    set value(value) {
      chosen = value;
      input.value = known.find(([id]) => id === value)?.[1] ?? value;
    },
    fill(choices, showsCounts) {
      known = choices;
      const options = choices.map(
        ([, label, works]) => new Option(showsCounts ? `${label} (${works.length})` : '', label),
      );
      input.list?.replaceChildren(fragmentOf(options));
      // A link to a search has only the value, so show its label now. Text that the visitor typed is not replaced.
      if (chosen && input.value === chosen) this.value = chosen;
    },
  };
  const exact = (): Choice | undefined => known.find(([, label]) => label === input.value);
  input.addEventListener('input', () => {
    chosen = exact()?.[0] ?? '';
    changed();
  });
  input.addEventListener('change', () => {
    const words = foldWords(input.value).split(' ');
    const fits = ([, label]: Choice): boolean => words.every((word) => ` ${foldWords(label)}`.includes(` ${word}`));
    filter.value = input.value.trim() && ((exact() ?? known.find(fits))?.[0] ?? input.value);
    changed();
  });
  return filter;
}
