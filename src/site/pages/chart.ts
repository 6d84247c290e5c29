import type { Group } from '../../core/list/group.js';
import type { Language } from '../../core/words/language.js';
import type { Addresses } from '../render/addresses.js';
import type { WidgetViews } from '../render/template-data.js';
import { countLine } from './count-line.js';

const MAX_YEARS = 40;
const BAR_SPACE = 10;
const TALLEST = 40;

/** The data of chart.njk: a bar for each of the latest years. Undefined if there are too few years to compare. */
export function chartView(
  years: readonly Group[],
  addresses: Addresses,
  language: Language,
  leastYears: number,
): WidgetViews['chart'] | undefined {
  const dated = years.filter(({ id }) => /^\d+$/.test(id));
  const newestFirst = dated.map(({ id }) => Number(id));
  // A year far past all others is a typo, such as 2104, and would push them out of the chart.
  const last =
    newestFirst.find((year, at) => year - (newestFirst[at + 1] ?? -Infinity) < MAX_YEARS) ?? newestFirst[0] ?? 0;
  const shown = dated.filter(({ id }) => Number(id) > last - MAX_YEARS && Number(id) <= last).reverse();
  if (shown.length < leastYears) return undefined;
  const first = Number(shown[0]?.id);
  const most = Math.max(...shown.map(({ publications }) => publications.length));
  const span = Math.max(last - first + 1, 8);
  const bars = shown.map(({ id, publications }) => {
    const height = Math.max(2, Math.round((TALLEST * publications.length) / most));
    const x = ((Number(id) - first) * (BAR_SPACE * span)) / (last - first + 1);
    return {
      x: Math.round(x),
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
    width: span * BAR_SPACE,
    barWidth: Math.floor((BAR_SPACE * span) / (last - first + 1)) - 2,
    height: TALLEST,
  };
}
