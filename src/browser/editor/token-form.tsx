import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { Form, Input, OutsideLink } from './controls.js';
import type { Repository } from './github-links.js';
import { tokenPage } from './github-links.js';

/** Asks for a GitHub token. The box is emptied on submit, so that the token does not stay in the page. */
export function TokenForm({
  repository,
  label,
  onToken,
}: {
  repository: Repository;
  label: string;
  onToken(token: string): unknown;
}): JSX.Element {
  const [token, setToken] = useState('');
  const submit = (): void => {
    setToken('');
    onToken(token.trim());
  };
  return (
    <Form onSubmit={submit}>
      <p>
        <OutsideLink href={tokenPage(repository)}>Make a token</OutsideLink> (Settings, Developer settings, Fine-grained
        tokens). Under <b>Repository access</b>, choose only {repository.name}. Under <b>Permissions</b>, give{' '}
        <b>Contents</b> the access <b>Read and write</b>.
      </p>
      <Input label="The token" type="password" value={token} onInput={setToken}>
        <p>It is sent only to GitHub, and is forgotten when you close this page.</p>
      </Input>
      <button type="submit" class="main" disabled={!token.trim()}>
        {label}
      </button>
    </Form>
  );
}
