import type { ComponentChildren, JSX } from 'preact';
import { plural } from '../../../core/base/plural.js';
import { labelOfField } from '../../../site/edits/field-text.js';
import { Rows } from '../controls.js';
import { useWorkerData } from '../hooks.js';

/**
 * Lists the hidden works and private fields that a public repository would reveal. `children` is the control that
 * removes them.
 */
export function PrivatePartsList({ children }: { children: ComponentChildren }): JSX.Element | undefined {
  const parts = useWorkerData((engine) => engine.privateParts());
  if (!parts) return undefined;
  const { hiddenWorks, fields, uneditableFiles } = parts;
  if (!hiddenWorks.length && !fields.length)
    return <p class="notes">Your sources have no hidden work, and no field with private notes or file paths.</p>;
  return (
    <div class="card">
      <p>
        <strong>Your site does not show these, but everyone can read them in a public repository:</strong>
      </p>
      <Rows items={hiddenWorks} first={10} row={(title) => <li dir="auto">Hidden work: {title}</li>} />
      <Rows
        items={fields}
        row={({ name, count, example }) => (
          <li>
            The field "{labelOfField(name)}" in {plural(count, 'work')}, such as {example}
          </li>
        )}
      />
      {uneditableFiles.length > 0 && (
        <p class="problem">
          The editor can remove these only from BibTeX files. Export {uneditableFiles.join(', ')} again without them, or
          as BibTeX.
        </p>
      )}
      {children}
      {hiddenWorks.length > 0 && (
        <p class="notes">A newer export brings a removed work back. You then have to hide it again.</p>
      )}
    </div>
  );
}
