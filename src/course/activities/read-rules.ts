import { flag, readFields, required, text } from '../fields.ts';
import { entriesOf, takeElements, type Element } from '../mdx/elements.ts';
import { lineOf, originOf, type Source } from '../source.ts';
import { suggest } from '../suggest.ts';
import type { RuleUse } from '../types.ts';
import { RULE_SCHEMAS } from './rule-schemas.ts';

const SHARED = { name: required(text, 'no-real-waiting'), hint: text, off: flag, original: flag };

/** The rules in force in an exercise: the defaults that it does not mention, then its own. */
export function takeRules(exercise: Element, source: Source): RuleUse[] {
  const written = takeElements(exercise, 'Rule').flatMap((rule) => readRule(rule, source) ?? []);
  const defaults = Object.entries(RULE_SCHEMAS)
    .filter(([name, { onByDefault }]) => onByDefault && !written.some((rule) => rule.name === name))
    .map(([name]) => ({ name, options: {}, origin: originOf(exercise, source) }));
  return [...defaults, ...written.filter((rule) => !rule.options.off)];
}

function readRule(element: Element, source: Source): RuleUse | undefined {
  const line = lineOf(element);
  const entries = entriesOf(element);
  const name = entries.find((entry) => entry.name === 'name')?.value;
  if (typeof name !== 'string') {
    readFields(SHARED, entries, { name: '<Rule>', line, noun: 'attribute' }, source.report);
    return undefined;
  }
  const schema = Object.hasOwn(RULE_SCHEMAS, name) ? RULE_SCHEMAS[name] : undefined;
  if (!schema) {
    source.report(line, `There is no rule "${name}".`, suggest(name, Object.keys(RULE_SCHEMAS)));
    return undefined;
  }

  const owner = { name: `The rule "${name}"`, line, noun: 'attribute' } as const;
  const values = readFields({ ...SHARED, ...schema.options }, entries, owner, source.report);
  const options = Object.fromEntries(
    Object.entries(values).filter(([key, value]) => key !== 'name' && (key !== 'off' || value)),
  ) as RuleUse['options'];
  if (schema.needsAnOption && !values.off && entries.every((entry) => entry.name in SHARED)) {
    const fix = `Add at least one of: ${Object.keys(schema.options ?? {}).join(', ')}.`;
    source.report(line, `${owner.name} sets no limit.`, fix);
  }
  if (Number(options.min) > Number(options.max)) {
    source.report(line, `${owner.name} has a "min" above its "max".`, 'Swap them.');
  }
  return { name, options, origin: originOf(element, source) };
}
