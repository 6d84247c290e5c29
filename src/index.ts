import { renderSources } from './cli/commands/render.js';
import type { Diagnostic } from './core/base/diagnostic.js';
import { type Bibliography, EditableBibliography } from './core/model/editing/bibliography.js';
import { asList, parseOptions } from './core/options/parse.js';
import type { PublicOptions as Options } from './core/options/schema.js';
import type { Input } from './core/read/read.js';
import { openWorkspace } from './node/workspace.js';
import { libraryOf } from './site/load/inputs.js';

export { BibsiteError } from './core/base/diagnostic.js';
export type { Entry, Field } from './core/model/editing/entry.js';
export type { PersonName } from './core/model/names/name.js';
// Eleventy looks for `configFunction` when it is given the whole module, as `require('bibsite')` returns it.
export { bibsite as default, bibsite as configFunction } from './eleventy/plugin.js';
export type { PublicationData } from './site/render/entry/publication-data.js';
export type { Bibliography, Diagnostic, Options };

/** `toBytes` returns a Buffer here, because programs written for earlier releases may rely on that. */
class NodeBibliography extends EditableBibliography {
  override toBytes(file?: string): Uint8Array {
    return Buffer.from(super.toBytes(file));
  }
}

const editable = (inputs: readonly Input[], macros: string | undefined): EditableBibliography =>
  new NodeBibliography(inputs, (report) => libraryOf(inputs, report, { macros }));

/** Reads a bibliography in any format that bibsite knows. It never throws: problems are in `diagnostics`. */
export function parse(content: string | Uint8Array, options: { file?: string; macros?: string } = {}): Bibliography {
  return editable([{ name: options.file ?? '<text>', content }], options.macros);
}

/** Reads files, folders, globs or URLs. Throws a `BibsiteError` if a source cannot be read. */
export async function load(
  sources: string | readonly string[],
  options: Pick<Options, 'macros' | 'timeout' | 'cacheDir'> = {},
): Promise<Bibliography> {
  const workspace = openWorkspace({ options: parseOptions(options) });
  const bibliography = editable(await workspace.sources.load(asList(sources)), options.macros);
  bibliography.diagnostics.unshift(...workspace.problems.all);
  return bibliography;
}

/** The HTML fragment that `bibsite render` prints. Throws a `BibsiteError` where the command would fail. */
export async function render(
  sources: string | readonly string[] | Bibliography,
  options: Options = {},
): Promise<{ html: string; diagnostics: Diagnostic[] }> {
  const isParsed = sources instanceof EditableBibliography;
  const workspace = openWorkspace({ options: parseOptions(isParsed ? options : { ...options, sources }) });
  const html = await renderSources(workspace, isParsed ? sources.toInputs() : undefined);
  return { html, diagnostics: workspace.problems.all };
}
