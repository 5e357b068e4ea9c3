import path from 'node:path';

export interface Import {
  specifier: string;
  /** From 1. */
  line: number;
  /** Runs whenever the file loads, as opposed to inside a function or a `try`. */
  eager: boolean;
}

const EXTENSIONS = ['js', 'mjs', 'cjs', 'jsx', 'ts', 'mts', 'cts', 'tsx', 'json'];

// Comments and strings are matched too, so that what they hold is passed over.
// Unlike a parser, this also reads starters that are unfinished on purpose.
const TOKENS = new RegExp(
  [
    /\/\/.*|\/\*[^]*?\*\/|`(?:\\[^]|[^\\`])*`|"(?:\\.|[^\\"\n])*"|'(?:\\.|[^\\'\n])*'/,
    /^(?:import\s*|(?:import|export)\b(?!\s+type\b)[\w\s{},*$]*?\bfrom\s*)['"](?<stated>[^'"\n]+)['"]/,
    /^(?:(?:const|let|var)\b[\w\s{},:$]*=\s*)?require\(\s*['"](?<required>[^'"\n]+)['"]\s*\)/,
    /\b(?:require|import|from)\s*\(?\s*['"](?<lazy>[^'"\n]+)['"]/,
  ]
    .map((pattern) => pattern.source)
    .join('|'),
  'gm',
);

export function isScript(file: string): boolean {
  return /\.[mc]?[jt]sx?$/.test(file);
}

export function importsOf(text: string): Import[] {
  return [...text.matchAll(TOKENS)].flatMap((match) => {
    const { stated, required, lazy } = match.groups ?? {};
    const specifier = stated ?? required ?? lazy;
    if (specifier === undefined) return [];
    const line = text.slice(0, match.index + match[0].length).split('\n').length;
    return { specifier, line, eager: lazy === undefined };
  });
}

/** The file among `paths` that a relative specifier in `from` names. */
export function resolveImport(
  specifier: string,
  from: string,
  paths: string[],
): string | undefined {
  const target = path.posix.join(path.posix.dirname(from), specifier).replace(/\/$/, '');
  return [
    target,
    ...EXTENSIONS.map((extension) => `${target}.${extension}`),
    ...EXTENSIONS.map((extension) => path.posix.join(target, `index.${extension}`)),
  ].find((candidate) => paths.includes(candidate));
}
