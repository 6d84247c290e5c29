import { foldWords } from '../../core/text/fold.js';

export type Choice = [value: string, label: string, count: number];

/** A filter of the search form. Its value can be set before its choices are loaded, as a shared address does. */
export interface Filter {
  readonly name: string;
  value: string;
  fill(choices: readonly Choice[], showsCounts: boolean): void;
}

/** One by one, since a large site may have more names than a call takes arguments. */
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
        fragmentOf(choices.map(([id, label, count]) => new Option(showsCounts ? `${label} (${count})` : label, id))),
      );
      this.value = value;
    },
  };
}

/** For more choices than a menu can hold. The browser suggests them, and Enter takes the first that fits. */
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
      const options = choices.map(([, label, count]) => new Option(showsCounts ? `${label} (${count})` : '', label));
      input.list?.replaceChildren(fragmentOf(options));
      if (chosen) this.value = chosen;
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
