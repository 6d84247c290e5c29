import { appendFileSync } from 'node:fs';
import { attempt } from '../core/base/attempt.js';
import { groupBy } from '../core/base/collections.js';
import type { Diagnostic } from '../core/base/diagnostic.js';
import { plural } from '../core/base/plural.js';
import { fullName } from '../core/model/names/name.js';
import type { Publication } from '../core/model/publication.js';
import { plainText } from '../core/text/rich.js';
import { siteRootOf } from '../core/text/url.js';
import { nodeHttp } from '../node/http.js';
import type { Cache } from '../site/host.js';
import type { Catalog } from '../site/load/catalog.js';
import { openQuestionsOf } from '../site/load/questions.js';
import { EDITOR_PATH } from '../site/pages/files/editor.js';
import type { ChangedWorks } from '../site/pages/history/changed-works.js';
import { isPullRequest } from '../site/workflow-run.js';
import { pathInRepository } from './annotation.js';
import { escapeMarkdown, questionsAsMarkdown } from './question-text.js';

/**
 * What the last successful build saved in the cache. For a pull request, that build is of the base branch, which
 * action.yml builds first.
 */
interface LastRun {
  /** The key of each published work, and the line that describes the work in a summary. */
  works: [string, string][];
  /** How often each warning was given. */
  warnings: [string, number][];
}

const CACHE_KIND = 'run-summary';
const MAX_SHOWN = { items: 50, authors: 3 };

/** Identifies a warning across builds. Numbers are removed, since a message may name a line that has moved. */
const identityOf = ({ code, file, message }: Diagnostic): string => `${code} ${file} ${message.replace(/\d+/g, '')}`;

const byIdentity = (diagnostics: readonly Diagnostic[]): Map<string, Diagnostic[]> =>
  groupBy(diagnostics, (diagnostic) => (diagnostic.severity === 'warning' ? [identityOf(diagnostic)] : []));

/** Describes a work in Markdown, such as "Ann Reed, Bo Marsh. **Silt settles slowly**. Mud Letters, 2024". */
function workLine({ authors: { names }, title, venue, date, id }: Publication): string {
  const people =
    names
      .slice(0, MAX_SHOWN.authors)
      .map((name) => fullName(name))
      .join(', ') + (names.length > MAX_SHOWN.authors ? ' et al' : '');
  const place = [plainText(venue), date?.year].filter(Boolean).join(', ');
  const heading = `**${escapeMarkdown(plainText(title).trim() || id)}**`;
  return [escapeMarkdown(people), heading, escapeMarkdown(place)].filter(Boolean).join('. ');
}

/** Describes a diagnostic in Markdown, with a link to its line on GitHub if it has a line. */
function problemLine({ file, line, message, fix }: Diagnostic): string {
  const text = escapeMarkdown(fix ? `${message}; ${fix}` : message);
  if (!file) return text;
  if (!line || file.includes('://')) return `${escapeMarkdown(file)}: ${text}`;
  const { GITHUB_SERVER_URL, GITHUB_REPOSITORY, GITHUB_SHA } = process.env;
  const path = pathInRepository(file);
  const route = path.split('/').map(encodeURIComponent).join('/');
  const address = `${GITHUB_SERVER_URL}/${GITHUB_REPOSITORY}/blob/${GITHUB_SHA}/${route}#L${line}`;
  return `[${escapeMarkdown(path)}, line ${line}](<${address}>): ${text}`;
}

function section(heading: string, lines: readonly string[]): string {
  const shown = lines.slice(0, MAX_SHOWN.items);
  if (shown.length < lines.length) shown.push(`and ${lines.length - shown.length} more`);
  return lines.length ? `### ${heading}\n\n${shown.map((line) => `- ${line}`).join('\n')}` : '';
}

/** The page that GitHub shows for a run of the workflow: the outcome, the works that changed, and the questions. */
export class RunSummary {
  private readonly isPullRequest = isPullRequest(nodeHttp);
  private loaded?: { catalog: Catalog; changes: ChangedWorks | undefined; cache: Cache };
  private last?: LastRun;

  constructor(private readonly file: string) {}

  /** Call this after the sources are read. `changes` is undefined for a site's first build. */
  setWorks(catalog: Catalog, changes: ChangedWorks | undefined, cache: Cache): void {
    this.loaded = { catalog, changes, cache };
    this.last = cache.readJson(CACHE_KIND, '');
  }

  /** For a pull request, leaves out the warnings that the base branch has too, unless they are urgent. */
  relevantAmong(diagnostics: readonly Diagnostic[]): Diagnostic[] {
    const [before, now] = [new Map(this.isPullRequest ? this.last?.warnings : []), byIdentity(diagnostics)];
    const isOld = (identity: string): boolean => (now.get(identity)?.length ?? 1) <= (before.get(identity) ?? 0);
    return diagnostics.filter((diagnostic) => diagnostic.isUrgent || !isOld(identityOf(diagnostic)));
  }

  failed(failure: Diagnostic, earlier: readonly Diagnostic[]): void {
    const errors = [failure, ...earlier.filter(({ severity }) => severity === 'error')];
    const heading = this.isPullRequest
      ? 'This pull request would stop the site from building'
      : 'The site was not updated';
    this.write([`## ${heading}`, ...errors.slice(0, MAX_SHOWN.items).map(problemLine), ...this.details(earlier)]);
  }

  built(entries: number, diagnostics: readonly Diagnostic[]): void {
    const { catalog, changes, cache } = this.loaded ?? {};
    const counts = Object.entries(changes ?? {}).flatMap(([verb, { length }]) => (length ? `${length} ${verb}` : []));
    const change = changes ? `: ${counts.join(', ') || 'none added or removed'}` : '';
    const subject = this.isPullRequest ? 'With this pull request, the site would have' : 'The site was built with';
    const blocks = [`## ${subject} ${plural(entries, 'publication')}${change}`, ...this.details(diagnostics)];
    if (catalog && !this.isPullRequest) {
      const { url, editor } = catalog.options;
      const address = editor && url && `${siteRootOf(url)}${EDITOR_PATH}`;
      blocks.push(questionsAsMarkdown(openQuestionsOf(catalog)));
      if (address) blocks.push(`To answer a question or correct a work with a click, [open the editor](<${address}>).`);
    }
    this.write(blocks);
    const run: LastRun = {
      works: catalog?.publications.map((work) => [work.id, workLine(work)]) ?? [],
      warnings: [...byIdentity(diagnostics)].map(([identity, { length }]) => [identity, length]),
    };
    cache?.write(CACHE_KIND, '', JSON.stringify(run));
  }

  private details(diagnostics: readonly Diagnostic[]): string[] {
    const { added = [], removed = [] } = this.loaded?.changes ?? {};
    const warnings = this.relevantAmong(diagnostics).filter(({ severity }) => severity === 'warning');
    const lines = new Map(this.last?.works);
    const removedLines = removed.map((key) => lines.get(key) ?? escapeMarkdown(key));
    return [
      section('Needs your attention', warnings.filter(({ isUrgent }) => isUrgent).map(problemLine)),
      section('Removed', removedLines),
      section('Added', added.map(workLine)),
      section('New warnings', warnings.filter(({ isUrgent }) => this.isPullRequest && !isUrgent).map(problemLine)),
    ];
  }

  /** A summary that cannot be written must not change the outcome of the run. */
  private write(blocks: readonly string[]): void {
    attempt(() => appendFileSync(this.file, `${blocks.filter(Boolean).join('\n\n')}\n`), undefined);
  }
}
