import type { ApiCall, FileResult } from '../../runner/types.ts';
import type { RuleContext, RuleOptions } from './rule.ts';

export interface OwnCall extends ApiCall {
  /** Full name of the learner's test that was running. */
  testName?: string;
}

/** The names in `api="a, b"`. */
export function apisOf({ api }: RuleOptions): string[] {
  return (String(api ?? '').match(/(?:[^,(]|\([^)]*\))+/g) ?? [])
    .map((name) => name.trim())
    .filter(Boolean);
}

const isProjectCode = (api: string): boolean => api.startsWith('./');

/** Calls made by the learner's files, and project code reached by the learner's tests. */
export function callsInTests(context: RuleContext, apis: string[]): OwnCall[] {
  return context.observed.result.files.flatMap((file) =>
    callsIn(file, apis)
      .filter((call) => (isProjectCode(call.api) ? context.files.includes(file) : byLearner(call)))
      .map((call) => ({ ...call, testName: file.tests[call.test ?? -1]?.fullName })),
  );

  function byLearner({ caller }: ApiCall): boolean {
    return caller !== undefined && context.isOwn(caller.file);
  }
}

/** Calls that the learner's files made while hidden checks ran them. */
export async function callsInChecks(context: RuleContext, apis: string[]): Promise<OwnCall[]> {
  return (await context.checkRuns()).flatMap(({ files, result }) =>
    result.files
      .flatMap((file) => callsIn(file, apis))
      .filter(({ caller }) => {
        if (!caller || !context.isOwn(caller.file)) return false;
        return files[caller.file] === context.learner[caller.file];
      }),
  );
}

function callsIn(file: FileResult, apis: string[]): ApiCall[] {
  return (file.calls ?? []).filter((call) => call.count > 0 && apis.includes(call.api));
}

/** The APIs in a learner's words, without the notation that authors write. */
export function describeApis({ say }: RuleContext, apis: string[]): string {
  const describe = (name: string): string => {
    const [, path = name, option, count] = /^(.+)\((?:\{(.+)\}|(\d+))\)$/.exec(name) ?? [];
    const api = `\`${path.replace(/^.*#|^\.\//, '')}\``;
    if (option) return say('rule.api.option', { api, option });
    if (count) return say('rule.api.argument', { api, count });
    return isProjectCode(name) ? say('rule.api.real', { api }) : api;
  };
  const names = [...new Set(apis.map(describe))];
  const second = names.pop() ?? '';
  return names.length > 0 ? say('or', { first: names.join(', '), second }) : second;
}
