import type { JSX } from 'preact';
import type { Member } from '../../../core/options/schema.js';
import { labelIn, textIn } from '../../../site/edits/translation-edits.js';
import { Button, Collapsible, FileButton, LiveInput, OneBoxForm } from '../controls.js';
import { useEditor } from '../hooks.js';
import { useLanguages } from './languages.js';
import { PICTURE_TYPES } from './option-controls.js';

const FIELDS = [
  ['role', 'Role, such as "PhD student"'],
  ['from', 'First year in the group'],
  ['to', 'Last year, for a former member'],
  ['bio', 'Short biography'],
  ['orcid', 'ORCID iD, to ask ORCID for their works'],
] as const;

/** Edits the members of a group. `people` are the names in the works, which are suggested for a new member. */
export function Members({ people }: { people: readonly string[] }): JSX.Element {
  const editor = useEditor();
  const languages = useLanguages();
  const boxes = FIELDS.flatMap(([field, label]) =>
    (field === 'role' || field === 'bio' ? languages : [undefined]).map((language) => ({
      field,
      label: language ? labelIn(label, language) : label,
      language,
    })),
  );
  const listed = (editor.status.values.members ?? []) as Member[];
  const members = [...new Map(listed.map((member) => [member.name, member])).values()];
  return (
    <fieldset>
      <legend>Members</legend>
      {members.map((member) => (
        <Collapsible key={member.name} title={member.name}>
          {boxes.map(({ field, label, language }) => (
            <LiveInput
              key={label}
              label={label}
              lines={field === 'bio' ? 3 : undefined}
              value={String((language ? textIn(member[field], language) : member[field]) ?? '')}
              onCommit={(text) => editor.tryToAct('setMember', member.name, field, label, text, language)}
            />
          ))}
          <p class="buttons">
            <FileButton
              accept={PICTURE_TYPES}
              onChosen={(photo) => editor.act('setFile', ['members'], `Photo of ${member.name}`, photo, member.name)}
            >
              {member.photo ? 'Change the photo' : 'Add a photo'}
            </FileButton>
            <Button onClick={() => editor.apply(`Removed the member ${member.name}`, { member: member.name })}>
              Remove this member
            </Button>
          </p>
        </Collapsible>
      ))}
      <OneBoxForm
        label="Name of a member"
        suggestions={people}
        button="Add the member"
        onSubmit={(member) => editor.apply(`Added the member ${member}`, { member, values: {} })}
      />
    </fieldset>
  );
}
