import { acceptCompletion } from '@codemirror/autocomplete';
import { indentOnInput } from '@codemirror/language';
import { EditorState, Prec, StateEffect, type Extension } from '@codemirror/state';
import { EditorView, keymap, ViewPlugin } from '@codemirror/view';
import type { Files } from '../../runner/types.ts';
import type { Translate } from '../ui/translate.ts';
import { lineMarks } from './marks.ts';
import { fromOutside } from './replace-text.ts';

interface EditorOptions {
  path: string;
  readonly: boolean;
  t: Translate;
  /** The files that completion may offer exports from. */
  getFiles: () => Files;
  onReady: (view: EditorView) => void;
  onChange: (text: string) => void;
}

/**
 * Sandpack's wrapper is the tab stop: Enter goes in and Escape comes out. It calls itself a text
 * box too, which would put one inside another.
 */
function relabelWrapper(view: EditorView, label: string): void {
  const wrapper = view.dom.parentElement;
  wrapper?.removeAttribute('aria-autocomplete');
  wrapper?.removeAttribute('aria-multiline');
  wrapper?.setAttribute('role', 'group');
  wrapper?.setAttribute('aria-label', label);
}

/** Completion and syntax marks arrive with the first focus; a failed download waits for the next. */
function assistOnFocus({ path, getFiles, t }: EditorOptions): Extension {
  let requested = false;
  return EditorView.domEventObservers({
    focus(_event, view) {
      if (requested) return;
      requested = true;
      import('../completion/assist.ts').then(
        ({ assist }) =>
          view.dispatch({ effects: StateEffect.appendConfig.of(assist(path, getFiles, t)) }),
        () => (requested = false),
      );
    },
  });
}

export function editorExtensions(options: EditorOptions): Extension[] {
  const { path, readonly, t, onReady, onChange } = options;
  const isScript = /\.[cm]?[jt]sx?$/.test(path);
  return [
    lineMarks,
    indentOnInput(),
    EditorState.readOnly.of(readonly),
    EditorView.contentAttributes.of({
      'aria-label': t('editor.label', { path }),
      ...(readonly && { inputmode: 'none' }),
    }),
    Prec.high(keymap.of([{ key: 'Tab', run: acceptCompletion }])),
    isScript && !readonly ? assistOnFocus(options) : [],
    ViewPlugin.define((view) => {
      relabelWrapper(view, t('editor.wrapper', { path }));
      onReady(view);
      return {};
    }),
    EditorView.updateListener.of(({ docChanged, transactions, state }) => {
      const typed = docChanged && !transactions.some((change) => change.annotation(fromOutside));
      if (typed) onChange(state.doc.toString());
    }),
  ];
}
