import { typescriptLanguage } from '@codemirror/lang-javascript';
import { LanguageSupport } from '@codemirror/language';
import type { Extension } from '@codemirror/state';
import {
  CodeEditor,
  SandpackReactContext,
  type SandpackContext,
} from '@codesandbox/sandpack-react/unstyled';
import { memo, type ReactNode } from 'react';

// All that CodeEditor reads. SandpackProvider would bring in the bundler client and its templates.
const CONTEXT = { autoReload: false } as SandpackContext;

// Sandpack reads .ts as .tsx, in which `<T>(value: T) => value` is an error.
const LANGUAGES = [
  { name: 'ts', extensions: ['ts'], language: new LanguageSupport(typescriptLanguage) },
];

/** Give it stable props: it parses the whole text on each render. Edit through an extension. */
interface SandpackEditorProps {
  path: string;
  initialText: string;
  extensions: Extension[];
}

export const SandpackEditor = memo(function SandpackEditor(props: SandpackEditorProps): ReactNode {
  return (
    <SandpackReactContext value={CONTEXT}>
      <CodeEditor
        code={props.initialText}
        filePath={props.path}
        extensions={props.extensions}
        additionalLanguages={LANGUAGES}
        initMode="immediate"
        showLineNumbers
      />
    </SandpackReactContext>
  );
});
