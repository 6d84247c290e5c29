import type { Diagnostic, Report } from '../../../core/base/diagnostic.js';
import { diagnosticOf } from '../../../core/base/diagnostic.js';
import { asList } from '../../../core/options/parse.js';
import type { ListOptions, Options } from '../../../core/options/schema.js';
import { optionOf } from '../../../core/options/schema.js';
import { cutValues } from '../../../core/options/yaml-file.js';
import { decodeBytes } from '../../../core/read/encoding.js';
import type { SiteFiles } from '../../../site/edits/site-files.js';
import { bytesIn } from '../../../site/edits/site-files.js';
import type { StoredSite } from '../../../site/edits/store.js';
import type { Values } from '../../../site/edits/yaml-text.js';
import { valuesIn } from '../../../site/edits/yaml-text.js';
import type { Network } from '../../../site/http/network.js';
import type { Catalog } from '../../../site/load/catalog.js';
import { isServiceSource, isUrl, sourceNamesOf } from '../../../site/load/sources.js';
import type { Workspace } from '../../../site/load/workspace.js';
import { optionsInConfig, withLastSite, workspaceOn } from '../../../site/load/workspace.js';
import { makeSite } from '../../../site/make-site.js';
import type { RenderMarkdown, Site } from '../../../site/pages/site.js';
import { SiteLookup } from '../../../site/pages/site-lookup.js';
import { linkFixer } from '../../../site/pages/written-links.js';
import { markdownToHtml } from '../../../site/render/markdown.js';
import { browserHost } from './host.js';
import type { MemoryDisk } from './memory-disk.js';

/** The result of building the site from its files. After a failure, the results of the remaining steps are missing. */
export interface Build {
  files: SiteFiles;
  configFile: string;
  disk: MemoryDisk;
  /** The config's values as they were typed, even if they are not valid options. */
  values: Values;
  /** The options on the command line of `serve`. */
  flags?: Options;
  /** Missing if the config has an error. */
  workspace?: Workspace;
  catalog?: Catalog;
  site?: Site;
  lookup?: SiteLookup;
  /** The error that stopped the build. */
  failure?: Diagnostic;
  /** Sentences that tell the owner how the preview differs from the site that `bibsite build` makes. */
  limits: string[];
}

/** A Liquid tag or variable, which only Eleventy can fill in. */
const LIQUID = /\{%[\s\S]*?%\}|\{\{[\s\S]*?\}\}/g;

/** Renders Markdown pages without Eleventy, which does not run in a browser. */
const plainMarkdown =
  (report: Report): RenderMarkdown =>
  async (site) => {
    const withLinksFixed = linkFixer(site, report);
    const { math } = site.renderer.rendering.lookups;
    return new Map(
      [...site.markdownPages, ...site.news].map((file) => [
        file.file,
        withLinksFixed(markdownToHtml(file.content.replace(LIQUID, '[…]'), math, false), file),
      ]),
    );
  };

/**
 * Removes the sources at web addresses, unless `serve` has already fetched them, and adds a sentence to `limits` for
 * each one. Such an address may need a secret, and most servers refuse requests from another site's page.
 */
function withoutUnfetched(options: Options, memory: ReadonlyMap<string, unknown>, limits: string[]): Options {
  const isUnfetched = (source: string): boolean =>
    isUrl(source) && !isServiceSource(source) && !memory.has(`source ${source}`);
  for (const source of new Set(sourceNamesOf(options).filter(isUnfetched)))
    limits.push(
      `The editor cannot fetch the source at ${/^\w+:\/\/(?:[^/]*@)?([^/?#]*)/.exec(source)?.[1]}, so its works are missing here. The built site has them.`,
    );
  const fetched = <Own extends ListOptions>(own: Own): Own =>
    own.sources ? { ...own, sources: asList(own.sources).filter((source) => !isUnfetched(source)) } : own;
  const withLists = (own: Options): Options => (own.lists ? { ...own, lists: own.lists.map(fetched) } : own);
  return fetched({ ...withLists(options), translations: options.translations?.map(withLists) });
}

export interface BuildSettings extends Pick<Network, 'memory' | 'progress'> {
  /** The address of a mock server for the metadata services. */
  services?: string;
}

/** Does not throw if the files have an error, but returns the error as the build's `failure`. */
export async function buildSite(stored: StoredSite, { services, memory, progress }: BuildSettings): Promise<Build> {
  const { files, configFile, home, flags, published } = stored;
  const configText = decodeBytes(bytesIn(files, configFile)).text;
  // The address of a source may contain a variable such as `${TOKEN}`. `serve` has already fetched the source, so any
  // value will do.
  const secrets = Array.from(configText.matchAll(/\$\{(\w+)\}/g), ([, name]) => [name, 'secret']);
  const host = browserHost(files, { home, variables: { ...Object.fromEntries(secrets), BIBSITE_SERVICES: services } });
  const { disk } = host;
  const build: Build = { files, configFile, disk, flags, values: {}, limits: [] };
  try {
    build.values = valuesIn(configText, configFile);
    const options = withoutUnfetched(optionsInConfig(configText, configFile, flags), memory, build.limits);
    if (disk.isFolder(disk.path(optionOf(options, 'templates'))))
      build.limits.push(
        'This site has its own templates. For safety, the editor does not run them, so the preview uses the default ones.',
      );
    const setup = {
      options: { ...options, templates: disk.packagePath('templates'), strict: false },
      home: disk.path(),
      configFile: disk.path(configFile),
      configText,
    };
    const workspace = withLastSite(workspaceOn(host, setup, { memory, progress }), published);
    build.workspace = workspace;
    cutValues(configText, configFile).forEach(workspace.report);
    const onCatalog = (catalog: Catalog): void => void Object.assign(build, { catalog });
    build.site = (await makeSite(workspace, { renderMarkdown: plainMarkdown(workspace.report), onCatalog })).site;
    build.lookup = new SiteLookup(build.site);
    const withTags = build.site.markdownFiles.filter(({ content }) => content.search(LIQUID) >= 0);
    for (const { file } of withTags)
      build.limits.push(
        `${file} has tags, such as citations, that only the built site fills in. The preview shows […] in their place. A tag that bibsite does not know stops the build.`,
      );
  } catch (thrown) {
    build.failure = diagnosticOf(thrown);
  }
  return build;
}
