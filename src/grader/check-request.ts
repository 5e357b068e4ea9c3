import type { Files, RunRequest } from '../runner/types.ts';
import {
  isConfig,
  isJestConfig,
  isManualMock,
  isScript,
  isTestFile,
  moduleName,
  pick,
  reachable,
} from './paths.ts';
import { isLocked, textsOf } from './projects.ts';
import type { GradingSpec } from './types.ts';

/**
 * The run of one hidden check on the learner's code. A file of the learner's takes part when it is
 * imported, but never decides how the check runs or what the check's own imports lead to.
 */
export function checkRequest(
  spec: GradingSpec,
  learner: Files,
  check: Files,
): RunRequest & { testFiles: string[] } {
  const harmless = pick(learner, (path) => !interferes(path, spec, learner, check));
  const files = { ...harmless, ...renamedConfig(learner), ...lessonConfig(spec, check), ...check };
  const paths = Object.keys(check);
  const tests = paths.filter(isTestFile);
  return {
    files: { ...files, ...starterSetup(spec, files, check) },
    environment: spec.environment,
    testFiles: tests.length > 0 ? tests : paths.filter((path) => isScript(path) && !isConfig(path)),
    sealed: true,
    updateSnapshots: 'none',
  };
}

function interferes(path: string, spec: GradingSpec, learner: Files, check: Files): boolean {
  if (isConfig(path)) return true;
  if (spec.files.some((file) => file.path === path)) return false;
  if (path.endsWith('.snap')) return true;

  const sameName = (other: string): boolean => moduleName(other) === moduleName(path);
  const fixed = [...Object.keys(check), ...spec.files.filter(isLocked).map((file) => file.path)];
  if (fixed.some(sameName)) return true;
  if (!isManualMock(path)) return false;

  // A package's mock applies by itself, so only the mocks that the exercise asks for may stay.
  const asked = Object.keys({ ...textsOf(spec.files), ...spec.solutionFiles }).map(moduleName);
  const mocks = Object.keys(learner).filter(isManualMock);
  const expected = mocks.filter((mock) => asked.includes(moduleName(mock)));
  return !reachable(expected, learner).has(path);
}

/** Lets a check test the learner's configuration without being run under it. */
function renamedConfig(learner: Files): Files {
  const configs = Object.entries(pick(learner, isJestConfig));
  return Object.fromEntries(configs.map(([path, text]) => [`learner.${path}`, text]));
}

function lessonConfig(spec: GradingSpec, check: Files): Files {
  const bringsItsOwn = Object.keys(check).some(isJestConfig);
  return pick(
    textsOf(spec.files),
    (path) => isConfig(path) && !(bringsItsOwn && isJestConfig(path)),
  );
}

/** A set-up file could stand in for the code that a check tests, so the starter's is used then. */
function starterSetup(spec: GradingSpec, files: Files, check: Files): Files {
  const editable = spec.files.filter((file) => !isLocked(file));
  const imported = reachable(Object.keys(check), files);
  if (!editable.some((file) => file.role === 'code' && imported.has(file.path))) return {};

  const configs = Object.keys(lessonConfig(spec, check));
  const setup = reachable(configs, textsOf(spec.files));
  return textsOf(
    editable.filter(({ path, role }) => role === 'test' && setup.has(path) && !imported.has(path)),
  );
}
