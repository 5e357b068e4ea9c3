import { visit } from 'unist-util-visit';
import { attributesOf, proseOf, takeElements, type Element } from '../mdx/elements.ts';
import { lineOf, originOf, type Source } from '../source.ts';
import { suggest } from '../suggest.ts';
import type { Attempt, Bug, Exercise, FileTexts, Variant } from '../types.ts';
import { activityOf, type LessonSource } from './activity.ts';
import { checkImports } from './check-imports.ts';
import { takeFileBlocks, type FileBlock } from './file-blocks.ts';
import { readFreeChanges } from './free-changes.ts';
import { overlay, textsOf } from './overlay.ts';
import { readPromises } from './promises.ts';
import { takeRules } from './read-rules.ts';
import { bugsAfter, buildStarter, filesAfter } from './starter.ts';

type PartName = 'Bug' | 'Refactor' | 'Check' | 'Solution' | 'Attempt';

interface Part {
  element: Element;
  blocks: FileBlock[];
}

/** `earlier` are the lesson's exercises so far, one of which this may continue. */
export function readExercise(
  element: Element,
  earlier: Exercise[],
  source: LessonSource,
): Exercise {
  const attributes = attributesOf(element, 'Exercise', source);
  const before = findStage(attributes.continues, earlier, lineOf(element), source);

  // Every part is taken out first, so that what remains is the task and the starter.
  const hints = takeElements(element, 'Hint');
  hints.forEach((hint) => attributesOf(hint, 'Hint', source));
  const rules = takeRules(element, source);
  const bugs = takeParts(element, 'Bug', source);
  const refactors = takeParts(element, 'Refactor', source);
  const checks = takeParts(element, 'Check', source);
  const free = takeElements(element, 'Free');
  const attempts = takeParts(element, 'Attempt', source);
  const solution = takeSolution(element, source);
  const blocks = takeFileBlocks(element, source);

  const variants = [...bugs, ...refactors].flatMap((part) => part.blocks);
  const { preview } = attributes;
  const inherited = before && filesAfter(before);
  const parts = { blocks, inherited, solution: solution?.blocks, variants, preview };
  const { files, roleOf } = buildStarter(element, parts, source);

  const starter = textsOf(files);
  const solved = overlay(starter, solution?.blocks ?? [], source);
  const code = Object.fromEntries(Object.entries(solved).filter(([at]) => roleOf(at) === 'code'));
  const reference = { ...starter, ...code };

  const mustLoad = [...(solution?.blocks ?? []), ...variants, ...checks.flatMap((c) => c.blocks)];
  checkImports([...blocks, ...mustLoad], [...files, ...mustLoad], source);
  const task = proseOf(element);
  const ownBugs = bugs.map((part) => readBug(part, reference, source));

  return {
    ...activityOf(element, attributes.id, source),
    title: attributes.title ?? '',
    environment: attributes.environment ?? before?.environment ?? 'node',
    goal: attributes.goal ?? 'green',
    ...(before && { continues: before.id }),
    ...(preview && { preview }),
    task,
    promises: readPromises(task, ownBugs, source),
    symptoms: attributes.symptoms ?? 'first',
    files,
    hints: hints.map(proseOf),
    rules,
    bugs: ownBugs,
    earlierBugs: before && bugs.length === 0 ? bugsAfter(before) : [],
    free: free.flatMap((part) => readFreeChanges(part, reference, source)),
    refactors: refactors.map((part) => readVariant(part, 'Refactor', reference, source)),
    checks: checks.map((part) => readVariant(part, 'Check', reference, source)),
    solution: {
      explanation: solution ? proseOf(solution.element) : { type: 'root', children: [] },
      files: solved,
      code,
      origin: originOf(solution?.element ?? element, source),
    },
    attempts: attempts.map((part) => readAttempt(part, starter, source)),
  };
}

function findStage(
  name: string | undefined,
  earlier: Exercise[],
  line: number,
  source: Source,
): Exercise | undefined {
  if (name === undefined) return undefined;
  const stage = earlier.find((exercise) => exercise.name === name || exercise.id === name);
  if (!stage) {
    const names = earlier.map((exercise) => exercise.name);
    source.report(line, `No earlier exercise of this lesson is "${name}".`, suggest(name, names));
  }
  return stage;
}

function takeParts(exercise: Element, name: PartName, source: Source): Part[] {
  return takeElements(exercise, name).map((element) => {
    const blocks = takeFileBlocks(element, source);
    if (blocks.length === 0) {
      const fix = 'Add a code block with file=NAME after its language.';
      source.report(lineOf(element), `<${name}> holds no file.`, fix);
    } else if (name !== 'Solution') {
      visit(element, 'code', (code) => {
        const cause = `This block names no file, so <${name}> leaves it out.`;
        source.report(lineOf(code), cause, 'Add file=NAME after its language.', 'warning');
      });
    }
    return { element, blocks };
  });
}

function takeSolution(exercise: Element, source: Source): Part | undefined {
  const [solution, ...others] = takeParts(exercise, 'Solution', source);
  if (solution) attributesOf(solution.element, 'Solution', source);
  else {
    const fix = 'Add a <Solution> with an explanation and the files of a right answer.';
    source.report(lineOf(exercise), 'This exercise has no solution.', fix);
  }
  for (const { element } of others) {
    const fix = 'Make it an <Attempt verdict="pass">.';
    source.report(lineOf(element), 'This exercise already has a solution.', fix);
  }
  return solution;
}

function readVariant(
  { element, blocks }: Part,
  kind: 'Refactor' | 'Check',
  reference: FileTexts,
  source: Source,
): Variant {
  const { name = '', hint = '', original } = attributesOf(element, kind, source);
  const files = overlay(reference, blocks, source);
  return { name, hint, files, ...(original && { original }), origin: originOf(element, source) };
}

function readBug({ element, blocks }: Part, reference: FileTexts, source: Source): Bug {
  const { name = '', hint = '', breaks = [], original } = attributesOf(element, 'Bug', source);
  const files = overlay(reference, blocks, source);
  const origin = originOf(element, source);
  return { name, hint, breaks, files, ...(original && { original }), origin };
}

function readAttempt({ element, blocks }: Part, starter: FileTexts, source: Source): Attempt {
  const { name = '', verdict = 'fail' } = attributesOf(element, 'Attempt', source);
  const files = overlay(starter, blocks, source);
  return { name, verdict, files, origin: originOf(element, source) };
}
