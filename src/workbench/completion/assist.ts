import { autocompletion } from '@codemirror/autocomplete';
import { ensureSyntaxTree } from '@codemirror/language';
import { linter, type Diagnostic } from '@codemirror/lint';
import type { EditorState, Extension } from '@codemirror/state';
import type { Files } from '../../runner/types.ts';
import type { Translate } from '../ui/translate.ts';
import { complete } from './complete.ts';

/** Only the first: what the parser says after it is guesswork. */
function firstSyntaxError(state: EditorState, message: string): Diagnostic[] {
  const cursor = ensureSyntaxTree(state, state.doc.length)?.cursor();
  while (cursor?.next()) {
    if (!cursor.type.isError) continue;
    // Something missing has no width, so the character before it takes the mark.
    const to = cursor.to > cursor.from ? cursor.to : state.sliceDoc(0, cursor.to).trimEnd().length;
    const from = Math.max(0, Math.min(cursor.from, to - 1));
    return [{ from, to, severity: 'error', message }];
  }
  return [];
}

/** The editor's help with typing, which is downloaded when the learner first enters it. */
export function assist(path: string, getFiles: () => Files, t: Translate): Extension {
  return [
    autocompletion({ icons: false, override: [(context) => complete(context, path, getFiles())] }),
    linter(({ state }) => firstSyntaxError(state, t('editor.syntaxError'))),
  ];
}
