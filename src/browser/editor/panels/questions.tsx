import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { groupBy } from '../../../core/base/collections.js';
import { plural } from '../../../core/base/plural.js';
import { capitalised } from '../../../core/text/fold.js';
import type { Values } from '../../../site/edits/yaml-text.js';
import { Problem } from '../banners.js';
import { Button, Checkbox, Collapsible, OneBoxForm, Rows } from '../controls.js';
import { useEditor, useWorkerData } from '../hooks.js';
import type { ProblemGroup } from '../worker/views/problems.js';
import type { QuestionView } from '../worker/views/questions.js';
import { KEEP_SPELLINGS } from './names.js';
import { WorkSummary } from './work-summary.js';

const GUESS_HEADINGS: Readonly<Record<QuestionView['about'], string>> = {
  owner: 'Whose site it is',
  title: 'The title of the site',
  works: 'Entries that are one work',
  people: 'Names that are one person',
  venues: 'Titles that are one venue',
};

/**
 * Text boxes for answers that bibsite cannot suggest. Each box has a label, and a function that turns the typed name
 * into options.
 */
const TYPED_ANSWERS: Partial<Record<QuestionView['about'], readonly (readonly [string, (name: string) => Values])[]>> =
  {
    title: [['The title', (title) => ({ title })]],
    owner: [
      ["A group's site: the name of the group", (title) => ({ me: [], title })],
      ["Another person's site: their name", (me) => ({ me })],
    ],
  };

function QuestionCard({ question }: { question: QuestionView }): JSX.Element {
  const editor = useEditor();
  const { id, about, text, evidence, sides, answers, assumed, canRespell } = question;
  const apply = (name: string, values: Values): Promise<unknown> =>
    editor.apply(
      `Answered "${name}" to: ${text}`,
      ...Object.entries(values).map(([option, value]) => ({ option: [option], value })),
    );
  const joined = about === 'people' ? 'One person' : 'One venue';
  const [keepsSpellings, setKeepsSpellings] = useState(false);
  const joinAs = (name: string): Promise<unknown> =>
    editor.act('joinAs', id, name, keepsSpellings || !canRespell || Boolean(assumed));
  return (
    <li class="card">
      <h3 dir="auto">{text}</h3>
      {assumed && (
        <p>
          bibsite has assumed: <strong>{assumed}</strong>
        </p>
      )}
      <p class="notes">{capitalised(evidence.join('; '))}</p>
      {canRespell && !assumed && (
        <Checkbox checked={keepsSpellings} onChange={setKeepsSpellings}>
          {KEEP_SPELLINGS}
        </Checkbox>
      )}
      <p class="buttons">
        {answers.map(({ index, label, name }) => (
          <Button key={index} onClick={() => (name && !assumed ? joinAs(name) : editor.act('answer', id, index))}>
            {name ? `${joined}: ${name}` : label}
          </Button>
        ))}
      </p>
      {TYPED_ANSWERS[about]?.map(([label, valuesFor]) => (
        <OneBoxForm key={label} label={label} button="Use it" onSubmit={(name) => apply(name, valuesFor(name))} />
      ))}
      {answers.some(({ name }) => name) && (
        <OneBoxForm label={`${joined}, under another name`} button="Use it" onSubmit={joinAs} />
      )}
      {/* The works come after the answers, which would otherwise be out of view in a small window. */}
      {sides.map(({ name, count, years, works }, at) => (
        <details key={name} class="side" open={!assumed && about !== 'owner'}>
          <summary dir="auto">
            {about === 'works' ? (
              at ? (
                'The other entry'
              ) : (
                'The entry to list if they are one work'
              )
            ) : (
              <>
                <strong>{name}</strong>, {plural(count, 'work')} {years && `(${years})`}
              </>
            )}
          </summary>
          {works.map((work) => (
            <WorkSummary key={work.id} work={work} />
          ))}
        </details>
      ))}
    </li>
  );
}

function ProblemList({ heading, count, isAdvice, guess, items }: ProblemGroup): JSX.Element {
  const editor = useEditor();
  return (
    <Collapsible title={`${heading} (${count})${isAdvice && !guess ? ', advice only' : ''}`}>
      {guess && (
        <Button
          onClick={() => editor.apply(`Turned off the guess: ${heading}`, { option: ['tidy', guess], value: false })}
        >
          Turn this guess off
        </Button>
      )}
      <ul class="rows">
        {items.map((problem) => (
          <li key={problem.place + problem.text}>
            <Problem problem={problem} />
            {problem.work && <Button onClick={() => editor.go('works', problem.work)}>Edit this work</Button>}
          </li>
        ))}
      </ul>
      {count > items.length && <p class="notes">These are the first {items.length}.</p>}
    </Collapsible>
  );
}

export function QuestionsPanel({ questions }: { questions: readonly QuestionView[] | undefined }): JSX.Element {
  const open = questions?.filter(({ assumed }) => !assumed) ?? [];
  const guesses = groupBy(questions ?? [], ({ assumed, about }) => (assumed ? [about] : []));
  const groups = useWorkerData((engine) => engine.problems()) ?? [];
  const listsOf = (areGuesses: boolean): JSX.Element[] =>
    groups.flatMap((group) =>
      Boolean(group.guess) === areGuesses ? <ProblemList key={group.heading} {...group} /> : [],
    );
  const [otherGuesses, mistakes] = [listsOf(true), listsOf(false)];
  const card = (question: QuestionView): JSX.Element => <QuestionCard key={question.id} question={question} />;
  return (
    <>
      <h2>
        {!questions
          ? 'Looking for questions…'
          : open.length
            ? `${plural(open.length, 'question')} for you`
            : 'No question is open'}
      </h2>
      <p class="notes">
        {open.length
          ? 'bibsite asks when it cannot be sure from your file. You do not have to answer.'
          : 'Read through the preview, and click on anything that looks wrong.'}
      </p>
      <Rows items={open} first={10} row={card} />
      {guesses.size + otherGuesses.length > 0 && <h2>What bibsite has guessed</h2>}
      {[...guesses].map(([about, own]) => (
        <Collapsible key={about} title={`${GUESS_HEADINGS[about]} (${own.length})`}>
          <Rows items={own} first={20} row={card} />
        </Collapsible>
      ))}
      {otherGuesses}
      {mistakes.length > 0 && (
        <>
          <h2>Possible mistakes</h2>
          <p class="notes">
            These do not break the site. If a work looks right in the preview, you need not change it.
          </p>
        </>
      )}
      {mistakes}
    </>
  );
}
