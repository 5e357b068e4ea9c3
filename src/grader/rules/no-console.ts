import { withoutColour } from '../conceal.ts';
import { broken, held, type Rule } from './rule.ts';

const MAX_QUOTED = 80;

export const noConsole: Rule = {
  judge({ files, observed, conceal, say, list }, { matching }) {
    const unwanted = String(matching ?? '').toLowerCase();
    const entries = files.flatMap((file) =>
      file.console
        .map(({ type, message, test }) => ({
          type,
          text: withoutColour(message),
          file: file.file,
          test: file.tests[test ?? -1]?.fullName,
        }))
        .filter(({ text }) => text.toLowerCase().includes(unwanted)),
    );
    const [first] = entries;
    if (!first) return held(say('rule.no-console.held'));

    const [line = ''] = conceal(first.text.trim(), observed).split('\n');
    const message = say('rule.no-console', {
      source: first.test === undefined ? `\`${first.file}\`` : list([first.test]),
      output: list([line.length > MAX_QUOTED ? `${line.slice(0, MAX_QUOTED)}…` : line]),
      type: first.type,
    });
    return broken(
      message,
      entries.flatMap(({ test }) => test ?? []),
    );
  },
};
