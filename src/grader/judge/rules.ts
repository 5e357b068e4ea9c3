import type { RunRequest } from '../../runner/types.ts';
import { RULES } from '../rules/index.ts';
import type { Rule, RuleContext } from '../rules/rule.ts';
import type { CheckResult, GradingSpec } from '../types.ts';
import type { StringKey } from '../words.ts';

type RuleUse = GradingSpec['rules'][number];

function ruleNamed(name: string): Rule {
  const rule = Object.hasOwn(RULES, name) ? RULES[name] : undefined;
  if (!rule) throw new Error(`There is no rule "${name}". Use: ${Object.keys(RULES).join(', ')}.`);
  return rule;
}

export interface RuleNeeds {
  /** Settings for the run that rules look at. */
  watch: Omit<RunRequest, 'files'>;
  apis: string[];
  wholeBugRuns: boolean;
}

export function needsOf(uses: RuleUse[]): RuleNeeds {
  const rules = uses.map(({ name }) => ruleNamed(name));
  const apis = [...new Set(uses.flatMap((use) => ruleNamed(use.name).apis?.(use.options) ?? []))];
  return {
    watch: { observe: { apis }, coverage: rules.some((rule) => rule.needsCoverage) },
    apis,
    wholeBugRuns: rules.some((rule) => rule.needsWholeBugRuns),
  };
}

export async function judgeRule(context: RuleContext, use: RuleUse): Promise<CheckResult> {
  const outcome = await ruleNamed(use.name).judge(context, use.options);
  const { hint } = use.options;
  const hinted = hint && !outcome.passed && !outcome.skipped;
  const message = hinted ? `${outcome.message} ${String(hint)}` : outcome.message;
  const title = context.say(`rule.${use.name}.title` as StringKey);
  return { kind: 'rule', name: use.name, title, ...outcome, message };
}
