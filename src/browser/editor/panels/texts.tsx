import type { JSX } from 'preact';
import { keywordQuery } from '../../../core/list/keyword-query.js';
import type { WrittenText } from '../../../site/edits/site-edits.js';
import { nameOfLanguage } from '../../../site/edits/translation-edits.js';
import { Button, FileButton, Form, Input, LinkButton, Select } from '../controls.js';
import { useEditor, useStoredForm, useWorkerData } from '../hooks.js';
import { useLanguages } from './languages.js';
import { PICTURE_TYPES } from './option-controls.js';

export const MARKDOWN_HINT =
  'Write *italic*, **bold** and [a link](https://example.org). An empty line starts a new paragraph.';

interface FormProps {
  text: WrittenText;
  /** All news items and pages of the site. */
  texts: readonly WrittenText[];
  setText(text: WrittenText | undefined): void;
}

/** The fields that only a page has: its list of works, and its card on a parent page. */
function PageFields({ text, texts, setText }: FormProps): JSX.Element {
  const keywords = useWorkerData((engine) => engine.names('keywords')) ?? [];
  const queries = keywords.map(({ name, count }) => [keywordQuery(name), `${name} (${count})`] as const);
  // The front page cannot be a parent, because it shows no cards.
  const parents = texts.flatMap(({ kind, file = '', title, language }) =>
    kind === 'pages' && !language && !/^[^/]*\/index\./.test(file) ? [[file, title || file] as const] : [],
  );
  const set = (name: keyof WrittenText) => (value: string) => setText({ ...text, [name]: value });
  return (
    <>
      <Select
        label="List the works with the keyword"
        value={text.query ?? ''}
        choices={[['', 'None'], ...queries]}
        onChange={set('query')}
      />
      <Input label="Or those that match a query" value={text.query ?? ''} onInput={set('query')}>
        <p>{'Such as @*[title~=pond && year>=2020].'}</p>
      </Input>
      {!text.file && (
        <Select
          label="Link to it from"
          value={text.parent ?? ''}
          choices={[['', 'The menu'], ...parents]}
          onChange={set('parent')}
        />
      )}
      <Input label="The page in one sentence" value={text.description ?? ''} onInput={set('description')}>
        <p>If another page links to this one, it shows a card with this sentence and the picture.</p>
      </Input>
    </>
  );
}

function TextForm(props: FormProps): JSX.Element {
  const { text, setText } = props;
  const editor = useEditor();
  const close = (): void => setText(undefined);
  const box = (name: 'title' | 'date' | 'body') => ({
    value: text[name],
    onInput: (typed: string) => setText({ ...text, [name]: typed }),
  });
  const finish = async (edit: Promise<boolean>): Promise<unknown> => (await edit) && close();
  const publish = async (edit: Promise<boolean>): Promise<void> => {
    if (!(await edit)) return;
    close();
    await editor.showPage(await editor.engine.pathOfPage(isNews ? undefined : text.title, text.language));
  };
  const isNews = text.kind === 'news';
  return (
    <div class="card">
      <Form onSubmit={() => publish(editor.act('writeText', text))}>
        {text.language && (
          <p class="notes">
            In {nameOfLanguage(text.language)}. Settings that you leave empty are taken from the original.
          </p>
        )}
        {isNews && (
          <Input label="Date" type={/^(?:[\d-]{10})?$/.test(text.date) ? 'date' : undefined} {...box('date')} />
        )}
        <Input label={isNews ? 'Headline, if the text is long' : 'Title of the page'} {...box('title')} />
        <Input label="Text" lines={isNews ? 3 : 10} {...box('body')}>
          <p>{MARKDOWN_HINT}</p>
        </Input>
        {!isNews && <PageFields {...props} />}
        <p class="buttons">
          <button type="submit" class="main">
            Put it on the site
          </button>
          {!isNews && (
            <FileButton accept={PICTURE_TYPES} onChosen={(file) => publish(editor.act('setPageImage', text, file))}>
              {text.image ? 'Change the' : 'Add a'} picture
            </FileButton>
          )}
          {text.image && <Button onClick={() => setText({ ...text, image: '' })}>Remove the picture</Button>}
          <Button onClick={close}>Cancel</Button>
          {text.version && <Button onClick={() => finish(editor.act('removeText', text))}>Delete</Button>}
        </p>
      </Form>
    </div>
  );
}

/** For each language that a text is not translated into, an unsaved copy of the text: `about.md` gives `about.de.md`. */
function missingTranslations(
  { kind, file = '', title, body, description, language }: WrittenText,
  texts: readonly WrittenText[],
  tags: readonly string[],
): (WrittenText & { language: string })[] {
  return (language ? [] : tags)
    .map((tag) => ({
      kind,
      file: file.replace(/\.\w+$/, `.${tag}$&`),
      title,
      body,
      description,
      date: '',
      language: tag,
    }))
    .filter((translation) => !texts.some((text) => text.file?.toLowerCase() === translation.file.toLowerCase()));
}

/** The date where the owner is, such as 2025-03-14. */
const today = (): string => new Date(Date.now() - new Date().getTimezoneOffset() * 60_000).toISOString().slice(0, 10);

/** Lists the news items and pages, or shows the form of the one that is being edited. */
export function Texts(): JSX.Element {
  const texts = useWorkerData((engine) => engine.texts()) ?? [];
  const [open, setOpen] = useStoredForm<WrittenText | undefined>('text', undefined);
  const [, ...furtherLanguages] = useLanguages().map(({ tag }) => tag);
  if (open) return <TextForm text={open} texts={texts} setText={setOpen} />;
  const blank = { title: '', date: '', body: '' };
  return (
    <>
      <ul class="rows">
        {texts.map((text) => (
          <li key={text.file} class="spread">
            <LinkButton onClick={() => setOpen(text)}>{text.title || text.body.slice(0, 60) || text.file}</LinkButton>
            <span class="notes">
              {text.kind === 'news' ? `News ${text.date}` : 'Page'}{' '}
              {text.language && `in ${nameOfLanguage(text.language)}`}
              {missingTranslations(text, texts, furtherLanguages).map((translation) => (
                <LinkButton key={translation.file} onClick={() => setOpen(translation)}>
                  Translate into {nameOfLanguage(translation.language)}
                </LinkButton>
              ))}
            </span>
          </li>
        ))}
      </ul>
      <p class="buttons">
        <Button onClick={() => setOpen({ ...blank, kind: 'news', date: today() })}>Add a news item</Button>
        <Button onClick={() => setOpen({ ...blank, kind: 'pages' })}>Add a page</Button>
      </p>
    </>
  );
}
