import { broken, held, type Rule } from './rule.ts';

export const noLeaks: Rule = {
  judge({ tests, say, list, locate }, { globals }) {
    const leaks = tests.flatMap(({ fullName, observed }) =>
      (observed?.leaks ?? [])
        .filter(({ kind }) => kind !== 'global' || globals)
        .map((leak) => ({ ...leak, test: fullName })),
    );
    const [first] = leaks;
    if (!first) return held(say('rule.no-leaks.held'));
    const message = say('rule.no-leaks', {
      test: list([first.test]),
      leak: locate(first.description, first.location),
      advice: say(`rule.no-leaks.${first.kind}`),
    });
    return broken(
      message,
      leaks.map(({ test }) => test),
    );
  },
};
