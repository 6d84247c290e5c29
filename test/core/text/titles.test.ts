import { expect, test } from 'vitest';
import { plainText } from '../../../src/core/text/rich.js';
import { toHtml } from '../../../src/core/text/to-html.js';
import { entry, readBib } from '../../support/library.js';

const headingOf = (title) => readBib(entry('k', { title })).first.heading;

test.each([
  ['Echoes at 800─1088 MHz', 'Echoes at 800–1088 MHz'],
  ['P ---\\ensuremath{>} Q, B->K, C --$>$ D, E —> F, G <-> H', 'P → Q, B→K, C → D, E → F, G ↔ H'],
  ['Around PQ{\\textbackslash}textsf\\{PQ\\}', 'Around PQ'],
  ['On p$p$-adic silt in L2$L^2$', 'On p-adic silt in L²'],
  ['The $\\textit{Reed Skiff}$ and $\\it{Gaia}$', 'The Reed Skiff and Gaia'],
  ['H $\\lt$sc$\\gt$ii$\\lt$/sc$\\gt$ ponds', 'H ii ponds'],
  ['{Silt at rest : ponds ; reeds.}', 'Silt at rest: ponds; reeds'],
  ['Sum$m$ and K$\\pi$', 'Summ and Kπ'],
  ['Silt at rest:', 'Silt at rest'],
  ['Silt , mud or sand ?', 'Silt, mud or sand?'],
  ['Schlamm"=frei', 'Schlamm-frei'],
])('%s', (typed, shown) => expect(plainText(headingOf(typed))).toBe(shown));

test.each([
  'Why node->next fails',
  'Le limon : une histoire',
  'The Na : K ratio at 100 : 1',
  'Ponds of the U.S.',
  '泥──研究',
  'Pourquoi le limon ?',
  'Silt. A history',
])('%s stays', (typed) => expect(plainText(headingOf(`{${typed}}`))).toBe(typed));

test.each([
  ['{\\textit{Silt at rest in ponds.}}', false],
  ['\\textit{Salix alba}', true],
  ['\\textit{Salix alba} grows in shallow ponds', true],
])('%s is italic: %s', (typed, isItalic) => expect(/<(?:i|em)>/.test(toHtml(headingOf(typed)))).toBe(isItalic));
