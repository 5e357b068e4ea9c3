import { site } from '../../site/site.ts';
import { translator } from '../strings.ts';

/** The team's texts, for components that are rendered when the site is built. */
export const t = translator(site.strings);

/** The course's translations of them, for the islands. */
export const translations = Object.fromEntries(
  Object.entries(site.strings).filter(([key]) => /^(team|grader)\./.test(key)),
);
