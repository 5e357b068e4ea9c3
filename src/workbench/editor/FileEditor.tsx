import type { EditorView } from '@codemirror/view';
import { useEffect, useLayoutEffect, useState, type ReactNode } from 'react';
import type { ExerciseFile } from '../../course/types.ts';
import type { SourceLocation } from '../../runner/types.ts';
import { SandpackEditor } from '../sandpack/SandpackEditor.tsx';
import type { Workspace } from '../state/workspace.ts';
import { useTranslate } from '../ui/translate.ts';
import { editorExtensions } from './editor-extensions.ts';
import { setMarks, type LineMark } from './marks.ts';
import { replaceText } from './replace-text.ts';

interface FileEditorProps {
  file: ExerciseFile;
  workspace: Workspace;
  visible: boolean;
  marks?: LineMark[];
  /** Each new object moves the cursor there. */
  jump?: SourceLocation;
}

/** One for each file, hidden when its tab is not chosen, so that each keeps its undo history. */
export function FileEditor({ file, workspace, visible, marks, jump }: FileEditorProps): ReactNode {
  const t = useTranslate();
  const { path, readonly } = file;
  const [view, setView] = useState<EditorView>();
  const [initialText] = useState(file.text);
  const [extensions] = useState(() =>
    editorExtensions({
      path,
      readonly,
      t,
      getFiles: () => workspace.texts(),
      onReady: setView,
      onChange: (text) => workspace.write({ [path]: text }),
    }),
  );

  useLayoutEffect(() => {
    // Saved work arrives before the editor is ready, and is not an edit that Ctrl+Z should undo.
    if (view) replaceText(view, workspace.texts()[path] ?? '', false);
  }, [view, workspace, path]);

  useLayoutEffect(() => {
    // The workspace is asked, since `file` can be a keystroke behind.
    if (view) replaceText(view, workspace.texts()[path] ?? '', true);
  }, [view, workspace, path, file.text]);

  useEffect(() => view?.dispatch({ effects: setMarks.of(marks ?? []) }), [view, marks]);

  useEffect(() => {
    if (!view || !jump) return;
    const { doc } = view.state;
    const line = doc.line(Math.min(Math.max(jump.line, 1), doc.lines));
    const anchor = Math.min(line.from + Math.max(jump.column - 1, 0), line.to);
    view.dispatch({ selection: { anchor }, scrollIntoView: true });
    view.focus();
  }, [view, jump]);

  return (
    <div className="wb-file" hidden={!visible} data-path={path}>
      <SandpackEditor path={path} initialText={initialText} extensions={extensions} />
    </div>
  );
}
