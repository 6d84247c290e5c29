import type { JSX } from 'preact';
import { KINDS } from '../../../core/model/kinds.js';
import { doiUrl } from '../../../core/vocabulary/identifiers.js';
import { nameOfKind } from '../../../site/edits/kind-names.js';
import type { Choices } from '../controls.js';
import { LinkButton, matchesWords, OutsideLink } from '../controls.js';
import { useEditor } from '../hooks.js';
import type { WorkRow } from '../worker/views/works.js';

/** A short description of a work. Clicking its title opens the work's form. */
export function WorkSummary({ work }: { work: WorkRow }): JSX.Element {
  const editor = useEditor();
  const { id, title, names, source, kind, status, doi } = work;
  const tags = [
    status,
    work.isSelected && 'Selected',
    work.isHidden && 'Hidden',
    work.isUnlisted && 'Not listed',
    work.isCorrected && 'Corrected',
  ];
  return (
    <div class="work" dir="auto">
      <LinkButton onClick={() => editor.go('works', id)}>{title}</LinkButton>
      <div class="notes">{names}</div>
      <div class="notes">
        {kind}
        {source && `: ${source}`} {doi && <OutsideLink href={doiUrl(doi)}>{doi}</OutsideLink>}
        {tags.map(
          (tag) =>
            tag && (
              <span key={tag} class="tag">
                {tag}
              </span>
            ),
        )}
      </div>
    </div>
  );
}

export const worksMatching = (works: readonly WorkRow[], typed: string): WorkRow[] =>
  works.filter(({ title, names, source, kind, id }) => matchesWords(typed, title, names, source, kind, id));

export const kindChoices = (): Choices => KINDS.map((kind) => [kind, nameOfKind(kind)]);
