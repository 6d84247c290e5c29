import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import { SUMMARY_PARTS } from '../../../core/options/site-options.js';
import { capitalised } from '../../../core/text/fold.js';
import { CSL_NAMES } from '../../../core/vocabulary/csl-styles.js';
import type { Choices } from '../controls.js';
import { Checkbox, LinkButton, LiveInput, Select } from '../controls.js';
import { useEditor, useWorkerData } from '../hooks.js';
import { Languages } from './languages.js';
import { Members } from './members.js';
import {
  ChoiceOption,
  LinksOption,
  PictureOption,
  SwitchOption,
  TextOption,
  TranslatedOption,
  useOption,
} from './option-controls.js';
import { MARKDOWN_HINT, Texts } from './texts.js';

const STYLES: Choices = [
  ['default', 'Title first, on three lines'],
  ['run-in', 'Authors first, in one paragraph'],
  ...CSL_NAMES.map((name) => [name, name.length < 5 ? name.toUpperCase() : capitalised(name)] as const),
  ['plain', 'Numbered, as in LaTeX'],
  ['abbrv', 'Numbered, with initials'],
  ['alpha', 'Labelled, as in [Doe24]'],
];

const GROUPINGS: Choices = [
  ['year', 'Year'],
  ['type', 'Kind of work'],
  ['type,year', 'Kind, then year'],
  ['year,type', 'Year, then kind'],
  ['venue', 'Venue'],
  ['keyword', 'Keyword'],
  ['none', 'Nothing'],
];

/** Chooses whether the site is for a person or a group, and edits the name, the title and the members. */
function Owner(): JSX.Element {
  const editor = useEditor();
  const { values, owner } = editor.status;
  const rows = useWorkerData((engine) => engine.names('names')) ?? [];
  const people = rows
    .toSorted((a, b) => b.count - a.count)
    .slice(0, 200)
    .map(({ name }) => name);
  const isGroup = (Array.isArray(values.me) && values.me.length !== 1) || Boolean(values.members) || !owner;
  const change = (whose: string): Promise<boolean> =>
    editor.apply(
      `Made it the site of ${whose}`,
      ...(whose === 'a group'
        ? [{ option: ['me'], value: [] }]
        : [{ option: ['me'], value: people[0] }, { option: ['members'] }]),
    );
  const choices = ['a person', 'a group'].map((whose) => [whose, capitalised(whose)] as const);
  return (
    <>
      <Select
        label="This is the site of"
        value={isGroup ? 'a group' : 'a person'}
        choices={choices}
        onChange={change}
      />
      {!isGroup && (
        <LiveInput
          label="Your name"
          value={owner ?? ''}
          suggestions={people}
          onCommit={async (name) =>
            name.trim() ? editor.tryToAct('setOption', ['me'], 'Your name', name.trim()) : 'Type your name.'
          }
        >
          <p>It is highlighted among the authors.</p>
        </LiveInput>
      )}
      <TranslatedOption
        name="title"
        label="Title of the site"
        hint={isGroup ? "Such as your group's name." : 'Leave it empty to use your name.'}
      />
      {isGroup && <Members people={people} />}
    </>
  );
}

function Colour(): JSX.Element {
  const option = { name: 'theme.accent', label: 'Colour' };
  const { value, set, commit } = useOption(option);
  return (
    <LiveInput
      label={option.label}
      type="color"
      value={/^#\w{6}$/.test(String(value)) ? String(value) : '#8f2a22'}
      onCommit={commit}
    >
      {Boolean(value) && <LinkButton onClick={() => set('')}>Use the usual colour</LinkButton>}
    </LiveInput>
  );
}

const SUMMARY_LABELS = {
  kinds: 'Counts by kind',
  venues: 'Main venues',
  coauthors: 'Main co-authors',
  awards: 'Awards',
} as const;

function Summary(): JSX.Element {
  const editor = useEditor();
  const option = { name: 'summary', label: 'A summary above the list' };
  const { value } = useOption(option);
  const parts: Record<string, boolean> = typeof value === 'object' ? { ...value } : {};
  return (
    <>
      <SwitchOption {...option} />
      {Boolean(value) && (
        <fieldset>
          <legend>In the summary</legend>
          {Object.entries(SUMMARY_LABELS).map(([part, label]) => (
            <Checkbox
              key={part}
              checked={parts[part] ?? SUMMARY_PARTS[part as keyof typeof SUMMARY_LABELS].byDefault}
              onChange={(isOn) =>
                editor.apply(`${isOn ? 'Showed' : 'Hid'} "${label}"`, {
                  option: ['summary'],
                  value: { ...parts, [part]: isOn },
                })
              }
            >
              {label}
            </Checkbox>
          ))}
        </fieldset>
      )}
    </>
  );
}

export function SitePanel(): JSX.Element {
  const editor = useEditor();
  // The page of a work or a name shows few of these settings, so the preview changes to the front page.
  useEffect(() => void (editor.state.page?.subject && editor.showPage(editor.state.page.folder)), []);
  return (
    <>
      <h2>About you</h2>
      <Owner />
      <TranslatedOption name="profile.affiliation" label="Position and institution" lines={2} isList />
      <TranslatedOption name="profile.intro" label="Biography" lines={5} hint={MARKDOWN_HINT} />
      <PictureOption name="profile.photo" label="Photo" />
      <PictureOption name="profile.logo" label="Logo" />
      <LinksOption name="profile.links" label="Links" hint="Such as your email address, your ORCID page or your CV." />
      <h2>Languages</h2>
      <Languages />
      <h2>The look</h2>
      <div class="beside">
        <Colour />
        <ChoiceOption
          name="theme.font"
          label="Font"
          choices={[
            ['serif', 'Serif'],
            ['sans', 'Sans serif'],
          ]}
        />
      </div>
      <ChoiceOption
        name="theme.layout"
        label="Photo, name and links"
        choices={[
          ['column', 'At the top of the front page'],
          ['sidebar', 'Beside every page, on a wide screen'],
        ]}
      />
      <ChoiceOption
        name="theme.mode"
        label="Light or dark"
        choices={[
          ['auto', 'As each visitor prefers'],
          ['light', 'Always light'],
          ['dark', 'Always dark'],
        ]}
      />
      <h2>The list</h2>
      <ChoiceOption
        name="listPage"
        label="Place of the list"
        choices={[
          ['', 'On the front page'],
          ['publications/', 'On a page of its own'],
        ]}
      />
      <ChoiceOption name="style" label="Citation style" choices={STYLES} />
      <ChoiceOption name="groupBy" label="Group by" choices={GROUPINGS} />
      <ChoiceOption
        name="labels"
        label="Numbers"
        choices={[
          ['', 'As the style has them'],
          ['none', 'None'],
          ['number', 'Counting up'],
          ['number-desc', 'Counting down'],
        ]}
      />
      <ChoiceOption
        name="keywords"
        label="Keywords"
        choices={[
          ['hidden', 'To browse by, if works share them'],
          ['folded', 'To browse by, and on a click in the list'],
          ['shown', 'To browse by, and under each work'],
        ]}
      />
      <SwitchOption name="chart" label="A chart of the works in each year, above the list" />
      <Summary />
      <h2>News and pages</h2>
      <Texts />
      <LinksOption
        name="menu"
        label="More in the menu"
        hint="To link to a page of this site, type its path, such as teaching/."
      />
      <LinksOption name="footer" label="At the foot of every page" hint="Such as a legal notice, or your institute." />
      <h2>For search engines</h2>
      <TranslatedOption name="description" label="The site in one sentence" />
      <TextOption
        name="url"
        label="The address that the site will have"
        hint="Google Scholar and the feed need it. On GitHub Pages you can leave it empty."
      />
    </>
  );
}
