import { render } from 'preact';
import { App } from './app.js';
import { Editor } from './editor-state.js';
import { droppedFiles } from './start-screen.js';

const editor = new Editor(JSON.parse(document.body.dataset.settings ?? '{}'));
document.body.replaceChildren();
render(<App editor={editor} />, document.body);
void editor.resume();

// Without these two handlers, the browser would leave the editor and display the dropped file.
addEventListener('dragover', (event) => event.dataTransfer?.types.includes('Files') && event.preventDefault());
addEventListener('drop', async (event) => {
  if (!event.dataTransfer?.types.includes('Files')) return;
  event.preventDefault();
  if (!editor.state.status) return editor.open({ chosen: await droppedFiles(event.dataTransfer) });
  editor.go('add');
  editor.set({
    message: { text: 'A site is already open. To replace one of its files, click "Choose a newer export".' },
  });
});
