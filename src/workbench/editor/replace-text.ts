import { isolateHistory } from '@codemirror/commands';
import { Annotation, Transaction } from '@codemirror/state';
import type { EditorView } from '@codemirror/view';

/** On changes that the learner did not type. */
export const fromOutside = Annotation.define<true>();

/** Replaces only the part that differs, so that the cursor and the scroll position stay. */
export function replaceText(view: EditorView, wanted: string, undoable: boolean): void {
  const current = view.state.doc.toString();
  const text = wanted.replace(/\r\n?/g, '\n');
  if (current === text) return;

  const shortest = Math.min(current.length, text.length);
  let start = 0;
  while (start < shortest && current[start] === text[start]) start++;
  let end = 0;
  while (end < shortest - start && current.at(-1 - end) === text.at(-1 - end)) end++;

  view.dispatch({
    changes: {
      from: start,
      to: current.length - end,
      insert: text.slice(start, text.length - end),
    },
    annotations: [
      fromOutside.of(true),
      undoable ? isolateHistory.of('full') : Transaction.addToHistory.of(false),
    ],
  });
}
