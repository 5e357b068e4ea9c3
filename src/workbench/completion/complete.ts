import type { Completion, CompletionContext, CompletionResult } from '@codemirror/autocomplete';
import { localCompletionSource } from '@codemirror/lang-javascript';
import { syntaxTree } from '@codemirror/language';
import type { SyntaxNode } from '@lezer/common';
import type { Files } from '../../runner/types.ts';
import { relativeSpecifier, resolvePath } from '../state/paths.ts';
import type { Catalog, Entry } from './catalog-types.ts';
import generated from './catalog.json' with { type: 'json' };
import { exportsOf } from './exports-of.ts';

const catalog: Catalog = generated;
const NO_COMPLETION = /String$|Comment$|^RegExp$|^JSXText$|^Number$/;

function toOption({ name, signature, help }: Entry): Completion {
  const info = (): Node => {
    const panel = document.createElement('div');
    panel.append(Object.assign(document.createElement('code'), { textContent: name + signature }));
    panel.append(help.replaceAll('`', ''));
    return panel;
  };
  return { label: name, detail: signature, info, type: signature ? 'function' : 'variable' };
}

/** The first call in a chain such as `expect(a).resolves.not`. */
function chainStart(node: SyntaxNode): SyntaxNode {
  return node.name === 'MemberExpression' && node.firstChild ? chainStart(node.firstChild) : node;
}

function membersOf(owner: SyntaxNode, context: CompletionContext): Entry[] {
  const text = (node?: SyntaxNode | null): string =>
    node ? context.state.sliceDoc(node.from, node.to) : '';
  const start = chainStart(owner);
  const callee = start.name === 'CallExpression' ? text(start.firstChild) : '';
  if (callee === 'expect') return catalog.matchers;
  if (callee === 'within') return catalog.members.screen?.filter((e) => /By/.test(e.name)) ?? [];

  const name = text(owner)
    .replace(/^it\b/, 'test')
    .replace(/\.(only|skip|not|concurrent)$/, '');
  if (Object.hasOwn(catalog.members, name)) return catalog.members[name] ?? [];
  // Any function may be a mock, so its methods wait until the learner reaches for one.
  const isMock = /^jest\.(fn|spyOn|mocked)\(/.test(name) || context.matchBefore(/\.moc\w*/);
  return isMock ? catalog.mock : [];
}

function importable(specifier: string, path: string, files: Files): Entry[] {
  if (!specifier.startsWith('.')) {
    return Object.hasOwn(catalog.packages, specifier) ? (catalog.packages[specifier] ?? []) : [];
  }
  return exportsOf(files[resolvePath(specifier, path, files) ?? ''] ?? '');
}

/** Choosing it also writes the import. */
function withImport(entry: Entry, specifier: string): Completion {
  const apply: Completion['apply'] = (view, _completion, from, to) => {
    const list = [
      ...view.state.sliceDoc(0, from).matchAll(/^import \{([^}]*?),?\s*\} from ['"](.*)['"]/dgm),
    ].find((match) => match[2] === specifier && match[1]?.trim());
    // A docblock counts only at the very top.
    const top = /^\/\*[^]*?\*\/\n/.exec(view.state.sliceDoc(0, from))?.[0].length ?? 0;
    const addition = list?.indices?.[1]
      ? { from: list.indices[1][1], insert: `, ${entry.name}` }
      : { from: top, insert: `import { ${entry.name} } from '${specifier}';\n` };
    view.dispatch({
      changes: [addition, { from, to, insert: entry.name }],
      selection: { anchor: from + addition.insert.length + entry.name.length },
      userEvent: 'input.complete',
    });
  };
  return { ...toOption(entry), apply, boost: -1 };
}

function namesInScope(context: CompletionContext, path: string, files: Files): Completion[] {
  const locals = new Map(localCompletionSource(context)?.options.map((o) => [o.label, o]));
  const usesReact = Object.keys(files).some((name) => /\.[jt]sx$/.test(name));
  const specifiers = Object.keys(files)
    .filter((other) => other !== path && /\.[cm]?[jt]sx?$/.test(other))
    .map((other) => relativeSpecifier(other, path))
    .concat(usesReact ? '@testing-library/react' : '@testing-library/dom');

  const options = new Map(catalog.globals.map((entry) => [entry.name, toOption(entry)]));
  for (const specifier of specifiers) {
    for (const entry of importable(specifier, path, files)) {
      if (options.has(entry.name)) continue;
      options.set(
        entry.name,
        locals.has(entry.name) ? toOption(entry) : withImport(entry, specifier),
      );
    }
  }
  return [...new Map([...locals, ...options]).values()];
}

export function complete(
  context: CompletionContext,
  path: string,
  files: Files,
): CompletionResult | null {
  const node = syntaxTree(context.state).resolveInner(context.pos, -1);
  if (NO_COMPLETION.test(node.name)) return null;
  const from = context.matchBefore(/[\w$]*/)?.from ?? context.pos;
  const offer = (options: Completion[]): CompletionResult | null =>
    options.length > 0 ? { from, options, validFor: /^[\w$]*$/ } : null;

  const owner = node.parent?.name === 'MemberExpression' ? node.parent.firstChild : null;
  if (owner && /^(\??\.|PropertyName)$/.test(node.name)) {
    return offer(membersOf(owner, context).map(toOption));
  }
  if (from === context.pos && !context.explicit) return null;

  const rest = context.state.sliceDoc(context.pos, context.pos + 500);
  const source = /^[\w$,\s]*\}\s*(?:from\s*|=\s*require\()['"](.+?)['"]/.exec(rest)?.[1];
  if (source) return offer(importable(source, path, files).map(toOption));
  if (node.name.endsWith('Definition')) return null;
  return offer(namesInScope(context, path, files));
}
