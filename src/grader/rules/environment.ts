import { broken, held, type Rule } from './rule.ts';

export const environment: Rule = {
  judge({ files, spec, say }, options) {
    const is = String(options.is);
    // A file that the learner added, for a pure function say, may run wherever it likes.
    const given = files.filter(({ file }) => spec.files.some(({ path }) => path === file));
    const wrong = (given.length > 0 ? given : files).find((file) => file.environment !== is);
    if (!wrong) return held(say('rule.environment.held', { is }));
    return broken(say('rule.environment', { file: wrong.file, actual: wrong.environment, is }));
  },
};
