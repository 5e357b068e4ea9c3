import type { GradingSpec } from '../../grader/types.ts';
import type { CheckOutcome } from '../../progress/types.ts';

/** Every exercise has had these, unless it switches them off. */
const DEFAULT_RULES = ['asserts', 'no-skips'];

/**
 * The exercise without what it has gained since a pass, going by the checks that the pass lists.
 * That list is a claim too, so it cannot leave out what is marked `original`, or everything.
 */
export function earlierVersion(
  spec: GradingSpec,
  claimed: CheckOutcome[],
): GradingSpec | undefined {
  if (claimed.some(({ passed, skipped }) => !passed || skipped)) return undefined;
  const unmatched = [...claimed];
  /** A rule may be there twice, and each entry of the list stands for one use. */
  const takeClaim = (kind: string, name: string): boolean => {
    const at = unmatched.findIndex((check) => check.kind === kind && check.name === name);
    return at >= 0 && unmatched.splice(at, 1).length > 0;
  };
  const had = <Part extends { name: string; original?: boolean }>(
    kind: string,
    parts: Part[],
  ): Part[] => parts.filter(({ name, original }) => takeClaim(kind, name) || original);

  const earlier = {
    ...spec,
    promises: [],
    bugs: had('bug', spec.bugs),
    refactors: had('refactor', spec.refactors),
    checks: had('check', spec.checks),
    rules: spec.rules.filter(
      ({ name, options }) =>
        takeClaim('rule', name) || options.original || DEFAULT_RULES.includes(name),
    ),
  };
  const provesSomething = ({ bugs, checks }: GradingSpec): boolean =>
    bugs.length + checks.length > 0;
  const isCredible = provesSomething(spec) ? provesSomething(earlier) : claimed.length > 0;
  return isCredible ? earlier : undefined;
}
