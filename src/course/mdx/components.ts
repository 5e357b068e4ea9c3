import { flag, matching, numberList, oneOf, required, text } from '../fields.ts';

const id = required(
  matching('letters, digits and hyphens', /^[\p{L}\p{N}][\p{L}\p{M}\p{N}_.-]*$/u),
  'short-name',
);
const environment = oneOf('node', 'jsdom');
const variant = { name: required(text, 'Expires early'), hint: text, original: flag };

/** The attributes of every component. Those of `<Rule>` depend on the rule. */
export const COMPONENTS = {
  Exercise: {
    id,
    title: required(text, 'Test the hold'),
    environment,
    continues: text,
    goal: oneOf('green', 'red'),
    preview: text,
    symptoms: oneOf('first', 'on-request'),
  },
  Hint: {},
  Bug: { ...variant, breaks: numberList },
  Refactor: variant,
  Check: variant,
  Free: { why: required(text, 'The task does not say in which order.'), files: text },
  Rule: {},
  Solution: {},
  Attempt: {
    verdict: required(oneOf('pass', 'fail'), 'fail'),
    name: required(text, 'Jumps to the end'),
  },
  Playground: { id, environment, fails: flag, preview: text },
  Quiz: { id },
  Choice: { correct: flag, why: required(text, 'Nothing in the test mentions a duration.') },
  Aside: { type: oneOf('note', 'tip', 'pitfall'), title: text },
};

export type ComponentName = keyof typeof COMPONENTS;

export const COMPONENT_NAMES = Object.keys(COMPONENTS) as ComponentName[];

/** The component that each one must be directly inside. `<Aside>` goes anywhere. */
export const PARENTS: Partial<Record<ComponentName, ComponentName | 'lesson'>> = {
  Exercise: 'lesson',
  Playground: 'lesson',
  Quiz: 'lesson',
  Hint: 'Exercise',
  Bug: 'Exercise',
  Refactor: 'Exercise',
  Check: 'Exercise',
  Free: 'Exercise',
  Rule: 'Exercise',
  Solution: 'Exercise',
  Attempt: 'Exercise',
  Choice: 'Quiz',
};
