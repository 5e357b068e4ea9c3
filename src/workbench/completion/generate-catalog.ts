// Run `node src/workbench/completion/generate-catalog.ts` after upgrading Jest or Testing Library.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import type { Catalog, Entry } from './catalog-types.ts';
import { fallbackHelp } from './fallback-help.ts';

const PROBE_PATH = join(import.meta.dirname, 'probe.ts').replaceAll('\\', '/');
const PROBE = `
  import * as jestGlobals from '@jest/globals';
  import '@testing-library/jest-dom/jest-globals';
  import * as domExports from '@testing-library/dom';
  import * as reactExports from '@testing-library/react';
  import userEventExport from '@testing-library/user-event';
  export const globals = jestGlobals, dom = domExports, react = reactExports;
  export const { jest, test, describe, expect } = jestGlobals;
  export const { screen, fireEvent } = domExports;
  export const matchers = expect(0 as unknown), mock = jest.fn();
  export const userEvent = userEventExport, user = userEvent.setup();
`;

function openProbe(): { checker: ts.TypeChecker; source: ts.SourceFile } {
  const options = {
    strict: true,
    types: [],
    target: ts.ScriptTarget.ES2023,
    module: ts.ModuleKind.Preserve,
  };
  const host = ts.createCompilerHost(options);
  host.readFile = (path) => (path === PROBE_PATH ? PROBE : ts.sys.readFile(path));
  const program = ts.createProgram([PROBE_PATH], options, host);
  const source = program.getSourceFile(PROBE_PATH);
  if (!source) throw new Error('TypeScript did not load the probe.');
  return { checker: program.getTypeChecker(), source };
}

function firstSentence(comment: ts.SymbolDisplayPart[]): string {
  const text = ts.displayPartsToString(comment).replace(/\s+/g, ' ').trim();
  return /^.*?(?<!e\.g|i\.e)\.(?= [A-Z`]|$)/.exec(text)?.[0] ?? text;
}

/** As written in the package, where aliases still have their short names. */
function signatureOf(call: ts.Signature, checker: ts.TypeChecker): string {
  const parameters = call.declaration?.parameters.map((parameter) => {
    const written = parameter.getText().replace(/\s+/g, ' ');
    return written.length <= 44 ? written : (written.split(':')[0] ?? '');
  });
  const result = checker.typeToString(call.getReturnType());
  return `(${parameters?.join(', ') ?? ''})${result.length <= 28 ? `: ${result}` : ''}`;
}

export function generateCatalog(): Catalog {
  const { checker, source } = openProbe();
  const probe = checker.getSymbolAtLocation(source);

  function describe(group: string, symbol: ts.Symbol): Entry {
    const [call] = checker.getTypeOfSymbol(symbol).getCallSignatures();
    const tag = symbol.getJsDocTags(checker).find(({ name }) => name === 'description');
    const help =
      firstSentence(tag?.text ?? symbol.getDocumentationComment(checker)) ||
      fallbackHelp(group, symbol.name);
    return { name: symbol.name, signature: call ? signatureOf(call, checker) : '', help };
  }

  /** What has no line of help is internal, or too rare to offer. */
  function entries(group: string): Entry[] {
    const symbol = probe && checker.tryGetMemberInModuleExports(group, probe);
    if (!symbol) throw new Error(`The probe exports no ${group}.`);
    const members = checker.getTypeOfSymbol(symbol).getProperties();
    return members
      .filter((member) => !member.getJsDocTags(checker).some(({ name }) => name === 'deprecated'))
      .map((member) => describe(group, member))
      .filter(({ name, help }) => help !== '' && /^[a-z]\w*$/.test(name))
      .filter(({ name }) => !(name in Function.prototype))
      .sort((a, b) => (a.name < b.name ? -1 : 1));
  }

  const exported = (group: string): Entry[] =>
    entries(group).filter((e) => !/By[A-Z]/.test(e.name));
  const owners = 'jest test describe expect screen fireEvent userEvent user'.split(' ');
  return {
    globals: entries('globals'),
    matchers: entries('matchers'),
    members: Object.fromEntries(owners.map((owner) => [owner, entries(owner)])),
    mock: entries('mock'),
    packages: {
      '@testing-library/dom': exported('dom'),
      '@testing-library/react': exported('react'),
    },
  };
}

if (import.meta.main) {
  const json = JSON.stringify(generateCatalog(), null, 2);
  writeFileSync(join(import.meta.dirname, 'catalog.json'), `${json}\n`);
}
