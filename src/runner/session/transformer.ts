import { lasting } from '../kernel/modules.ts';
import { probeEvents } from '../kernel/contexts.ts';
import { setSourceMap } from '../kernel/stacks.ts';
import { probesOf, type Compiled, type CompileTask, type Job } from '../protocol.ts';
import { handlePotentialSyntaxError } from '../stubs/jest-transform.ts';
import type { Config } from './config.ts';
import { shouldInstrument } from './coverage.ts';
import { isInProject, relative } from './disk.ts';
import type { LoadOutside } from './outside.ts';
import { matchesAny } from './project-files.ts';
import { resolveModule } from './resolve-module.ts';
import { ConfigError } from './stopping.ts';

/** Transformers that compile TypeScript and JSX, as the runner's Babel does. */
const LIKE_BABEL = ['ts-jest', '@swc/jest', 'esbuild-jest'];

interface OwnTransformer {
  createTransformer?(options: unknown): OwnTransformer;
  process(source: string, path: string, options: object): { code: string };
}

/** The page compiles a project beforehand. Only a file that has changed since is compiled here. */
export function compiledFile(job: Job, path: string, source: string, instrument = false): Compiled {
  const file = relative(path);
  const ready = job.request.files[file] === source ? job.compiled[file] : undefined;
  const task = { file, source, instrument, probes: probesOf(job.request, file) };
  return (
    (instrument ? ready?.instrumented : ready?.plain) ??
    lasting<{ compile(task: CompileTask): Compiled }>('compiler').compile(task)
  );
}

export function compiledCode(job: Job, path: string, source: string, instrument = false): string {
  const compiled = compiledFile(job, path, source, instrument);
  if ('code' in compiled) {
    setSourceMap(path, compiled.mappings);
    return compiled.code;
  }
  const { name, message, line = 1, column = 1 } = compiled.error;
  const error = name === 'SyntaxError' ? new SyntaxError(message) : new ReferenceError(message);
  error.stack = `${name}: ${message}\n    at ${path}:${line}:${column}`;
  throw handlePotentialSyntaxError(error);
}

/** What jest-runtime asks of a ScriptTransformer. */
export function createTransformer(
  job: Job,
  config: Config,
  loadOutside: LoadOutside,
  warnings: string[],
  onLoad: () => void,
): object {
  const rules = Object.entries(config.transform).map(([pattern, setting]) => {
    const [name = '', options] = [setting].flat() as [string?, unknown?];
    if (LIKE_BABEL.includes(name)) warnings.push(`The transformer "${name}" is replaced by Babel.`);
    if ([...LIKE_BABEL, 'babel-jest'].includes(name)) return { pattern };
    const specifier = name.replace('<rootDir>', config.rootDir);
    const path = resolveModule(config.rootDir, specifier, { conditionNames: ['node'] });
    if (!path)
      throw new ConfigError(
        `Validation Error: Module ${name} in the transform option was not found.`,
      );
    const loaded = loadOutside(path) as OwnTransformer;
    return { pattern, options, own: loaded.createTransformer?.(options) ?? loaded };
  });

  function transform(path: string, source: string): string {
    onLoad();
    if (!isInProject(path)) return source;
    probeEvents.called?.(`./${relative(path)}`);
    const ignored = matchesAny(config.transformIgnorePatterns, path);
    const rule = ignored ? undefined : rules.find(({ pattern }) => RegExp(pattern).test(path));
    if (rule?.own)
      return rule.own.process(source, path, { config, transformerConfig: rule.options }).code;
    const instrument = shouldInstrument(config, path);
    if (path.endsWith('.json') || !(rule || instrument)) return source;
    return compiledCode(job, path, source, instrument);
  }
  return {
    canTransformSync: () => true,
    transform: (path: string, _: unknown, source: string) => ({ code: transform(path, source) }),
    transformJson: (path: string, _: unknown, source: string) => transform(path, source),
  };
}
