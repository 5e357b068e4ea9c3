import { broken, held, type Rule } from './rule.ts';

const SHORTEST_WAIT_MS = 50;

export const noRealWaiting: Rule = {
  judge({ tests, say, list, locate }) {
    const waits = tests.flatMap(({ fullName, observed }) =>
      (observed?.realWaits ?? [])
        .filter(({ ms }) => ms >= SHORTEST_WAIT_MS)
        .map((wait) => ({ ...wait, test: fullName })),
    );
    const [first] = waits;
    if (!first) return held(say('rule.no-real-waiting.held'));
    const wait = locate(say('rule.no-real-waiting.wait', { ms: first.ms }), first.location);
    return broken(
      say('rule.no-real-waiting', { test: list([first.test]), wait }),
      waits.map(({ test }) => test),
    );
  },
};
