import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { Collapsible, Copyable, Select } from '../controls.js';
import { useEditor, useWorkerData } from '../hooks.js';
import type { EmbedView } from '../worker/views/embeds.js';
import { SwitchOption, TextOption } from './option-controls.js';

function PlainHtml({ path }: { path: string }): JSX.Element {
  const markup = useWorkerData((engine) => engine.plainHtml(path), path);
  return (
    <>
      <p>
        Paste the HTML into the "Source" view of your page. This copy does not change, so paste it again after each new
        paper.
      </p>
      {markup ? <Copyable label="the HTML" text={markup} /> : <p class="notes">Preparing the HTML…</p>}
    </>
  );
}

function Snippets({ embed: { path, snippets } }: { embed: EmbedView }): JSX.Element {
  if (!snippets)
    return (
      <p class="original">
        Enter the site's address above to get the code to paste. If the site is not online yet, publish it first, and
        then come back with its address.
      </p>
    );
  return (
    <>
      <p class="notes">The code works once you have published the site with this setting.</p>
      <h3>With a script (best)</h3>
      <p>
        Paste this into an HTML block. The list takes the font and colours of that page, and a long list gets a filter.
      </p>
      <Copyable label="the script" text={snippets.script} />
      <h3>If your page removes scripts</h3>
      <p>The list appears in a frame, as in the example here.</p>
      <Copyable label="the iframe" text={snippets.iframe} />
      <h3>If it removes frames too</h3>
      <p>In WordPress, add an RSS block with this address. It shows the newest works of the whole site.</p>
      <Copyable label="the feed's address" text={snippets.feed} />
      <Collapsible title="Plain HTML, for any other page">
        <PlainHtml path={path} />
      </Collapsible>
    </>
  );
}

/** Gives the code that shows a list inside another site. While this panel is open, the preview shows the chosen list. */
export function EmbedPanel(): JSX.Element {
  const editor = useEditor();
  const embeds = useWorkerData((engine) => engine.embeds()) ?? [];
  const [chosenPath, setChosenPath] = useState('');
  const embed = embeds.find(({ path }) => path === chosenPath) ?? embeds[0];
  useEffect(() => {
    if (!embed) return;
    void editor.showPage(embed.path);
    // An embed's page has no menu, so the preview returns to the front page when this panel closes.
    return () => void (editor.state.page?.path === embed.path && editor.showPage(''));
  }, [embed?.path]);
  return (
    <>
      <h2>Show the list in another site</h2>
      <p>
        Paste one line into your page at the university, in WordPress or anywhere else. The list there is updated
        whenever you publish this site.
      </p>
      <SwitchOption name="embed" label="Allow embedding" />
      {embed && (
        <>
          <TextOption
            name="url"
            label="Address of this site"
            hint="Where this site is published, such as https://example.org/lab/. It is not the page that you paste into."
          />
          <Select
            label="List"
            value={embed.path}
            choices={embeds.map(({ path, title }) => [path, title])}
            onChange={setChosenPath}
          />
          <Snippets embed={embed} />
        </>
      )}
    </>
  );
}
