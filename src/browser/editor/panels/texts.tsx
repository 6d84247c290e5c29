import type { JSX } from 'preact';
import type { WrittenText } from '../../../site/edits/site-edits.js';
import { Button, Form, Input, LinkButton } from '../controls.js';
import { useAnswer, useEditor, useUnsent } from '../hooks.js';

export const MARKDOWN_HINT =
  'Write *italic*, **bold** and [a link](https://example.org). An empty line starts a new paragraph.';

function TextForm({ text, setText }: { text: WrittenText; setText(text: WrittenText | undefined): void }): JSX.Element {
  const editor = useEditor();
  const close = (): void => setText(undefined);
  const box = (name: 'title' | 'date' | 'body') => ({
    value: text[name],
    onInput: (typed: string) => setText({ ...text, [name]: typed }),
  });
  const finish = async (edit: Promise<boolean>): Promise<unknown> => (await edit) && close();
  const publish = async (): Promise<void> => {
    if (!(await editor.act('writeText', text))) return;
    close();
    await editor.showPage(await editor.engine.pathOfPage(isNews ? undefined : text.title));
  };
  const isNews = text.kind === 'news';
  return (
    <div class="card">
      <Form onSubmit={publish}>
        {isNews && (
          <Input label="Date" type={/^(?:[\d-]{10})?$/.test(text.date) ? 'date' : undefined} {...box('date')} />
        )}
        <Input label={isNews ? 'Headline, if the text is long' : 'Title of the page'} {...box('title')} />
        <Input label="Text" lines={isNews ? 3 : 10} {...box('body')}>
          <p>{MARKDOWN_HINT}</p>
        </Input>
        <p class="buttons">
          <button type="submit" class="main">
            Put it on the site
          </button>
          <Button onClick={close}>Cancel</Button>
          {text.file && <Button onClick={() => finish(editor.act('removeText', text))}>Delete</Button>}
        </p>
      </Form>
    </div>
  );
}

/** The news items and the pages. */
export function Texts(): JSX.Element {
  const texts = useAnswer((engine) => engine.texts()) ?? [];
  const [open, setOpen] = useUnsent<WrittenText | undefined>('text', undefined);
  if (open) return <TextForm text={open} setText={setOpen} />;
  const blank = { title: '', date: '', body: '' };
  return (
    <>
      <ul class="rows">
        {texts.map((text) => (
          <li key={text.file} class="spread">
            <LinkButton onClick={() => setOpen(text)}>{text.title || text.body.slice(0, 60) || text.file}</LinkButton>
            <span class="notes">{text.kind === 'news' ? `News ${text.date}` : 'Page'}</span>
          </li>
        ))}
      </ul>
      <p class="buttons">
        <Button onClick={() => setOpen({ ...blank, kind: 'news', date: new Date().toISOString().slice(0, 10) })}>
          Add a news item
        </Button>
        <Button onClick={() => setOpen({ ...blank, kind: 'pages' })}>Add a page</Button>
      </p>
    </>
  );
}
