// Guesses from a project's text which bundles it will load. A wrong guess costs only time.
import { isScript } from '../is-script.ts';
import { findLibrary, type Manifest } from '../manifest.ts';
import type { RunRequest } from '../types.ts';

const IMPORT =
  /(?:\b(?:from|import|require\w*|\w*[mM]ock\w*)\s*\(?\s*['"`]|@jsxImportSource\s+)([\w@][^'"`\s]*)/g;
const ANY_STRING = /['"`]([\w@][^'"`\s]*)/g;
const STEPPED_INPUT = /type\W+(number|range|date|time|month|week)/;
const isConfig = (file: string): boolean => /^(jest\.config\.|package\.json)/.test(file);

const codeOf = ({ files }: RunRequest): [string, string][] =>
  Object.entries(files).filter(([file]) => isScript(file) || isConfig(file));

export function usesDom(request: RunRequest): boolean {
  const names = /(@jest-environment|testEnvironment)\W+[\w-]*jsdom|jest-environment-jsdom/;
  return request.environment === 'jsdom' || codeOf(request).some(([, text]) => names.test(text));
}

export function wantsCoverage(request: RunRequest): boolean {
  return (
    request.coverage ??
    codeOf(request).some(([file, text]) => isConfig(file) && /collectCoverage\b/.test(text))
  );
}

/** The packages and built-ins that the project names. */
export function specifiersIn(request: RunRequest): string[] {
  const found = codeOf(request).flatMap(([file, text]) => [
    ...[...text.matchAll(isConfig(file) ? ANY_STRING : IMPORT)].map(([, name = '']) => name),
    ...(isScript(file) && /<\/\w|\/>/.test(text) && /x$|react/.test(`${text}${file}`)
      ? ['react/jsx-runtime']
      : []),
  ]);
  return [
    ...new Set(
      found.flatMap((name) => (name === '@emotion/react' ? [name, `${name}/jsx-runtime`] : name)),
    ),
  ];
}

export function modulesFor(request: RunRequest, manifest: Manifest): string[] {
  const dom = usesDom(request);
  const mentions = (pattern: RegExp): boolean =>
    codeOf(request).some(([, text]) => pattern.test(text));
  const named = specifiersIn(request).map((specifier) => {
    const library = findLibrary(manifest, specifier);
    if (library) return `npm:${library.name}`;
    return specifier === 'jsdom' ? specifier : `node:${specifier.replace(/^node:/, '')}`;
  });
  const fetches =
    named.includes('npm:nock') ||
    (!dom && mentions(/\bfetch\b|\b(Response|Request|Headers|FormData|WebSocket)\b[.()]/));
  return [
    'session',
    ...named,
    ...(dom ? ['jsdom'] : []),
    ...(dom && STEPPED_INPUT.test(Object.values(request.files).join()) ? ['decimal'] : []),
    ...(fetches ? ['node:internal/fetch'] : []),
    ...(mentions(/InlineSnapshot\((\)|\{)/) || request.updateSnapshots === 'all'
      ? ['compiler']
      : []),
  ];
}

/** The chunks that hold these modules and all that they import. */
export function chunksFor(ids: string[], manifest: Manifest, dom: boolean): string[] {
  const wanted = new Set(['node:buffer', ...ids]);
  const chunks = new Set<string>();
  for (const id of wanted) {
    const module = Object.hasOwn(manifest.modules, id) ? manifest.modules[id] : undefined;
    if (!module) continue;
    chunks.add(module.chunk);
    for (const other of module.imports) wanted.add(other);
    const forBrowser = dom && id.startsWith('npm:') && manifest.libraries[id.slice(4)]?.browser;
    if (forBrowser) wanted.add(forBrowser);
  }
  return [...chunks];
}
