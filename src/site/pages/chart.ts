import type { Group } from '../../core/list/group.js';
import type { Language } from '../../core/words/language.js';
import type { Addresses } from '../render/addresses.js';
import type { WidgetViews } from '../render/template-data.js';
import { countLine } from './count-line.js';

const MAX_YEARS = 40;
const BAR_SPACE = 10;
const FEWEST_BAR_SPACES = 8;
const TALLEST = 40;

/** The data of chart.njk: a bar for each of the latest years. Undefined if fewer than `leastYears` years have works. */
export function chartView(
  years: readonly Group[],
  addresses: Addresses,
  language: Language,
  leastYears: number,
): WidgetViews['chart'] | undefined {
  const dated = years.filter(({ id }) => /^\d+$/.test(id));
  const newestFirst = dated.map(({ id }) => Number(id));
  // A year far after all other years is a typo, such as 2104, and would push the real years out of the chart.
  const last =
    newestFirst.find((year, at) => year - (newestFirst[at + 1] ?? -Infinity) < MAX_YEARS) ?? newestFirst[0] ?? 0;
  const shown = dated.filter(({ id }) => Number(id) > last - MAX_YEARS && Number(id) <= last).reverse();
  if (shown.length < leastYears) return undefined;
  const first = Number(shown[0]?.id);
  const most = Math.max(...shown.map(({ publications }) => publications.length));
  const yearCount = last - first + 1;
  const width = Math.max(yearCount, FEWEST_BAR_SPACES) * BAR_SPACE;
  const bars = shown.map(({ id, publications }) => {
    const height = Math.max(2, Math.round((TALLEST * publications.length) / most));
    return {
      x: Math.round(((Number(id) - first) * width) / yearCount),
      y: TALLEST - height,
      height,
      href: addresses.group?.('year', id),
      label: `${id}: ${countLine(publications, language)}`,
    };
  });
  return {
    bars,
    first,
    last,
    width,
    barWidth: Math.floor(width / yearCount) - 2,
    height: TALLEST,
  };
}
