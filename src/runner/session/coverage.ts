import path from 'node:path';
import istanbul, { type CoverageMap, type CoverageSummary } from 'istanbul-lib-coverage';
import { globsToMatcher } from 'jest-util';
import { isScript } from '../is-script.ts';
import type { Coverage, CoverageMetric, CoverageTotals, FileCoverage } from '../types.ts';
import type { Config } from './config.ts';
import { relative } from './disk.ts';
import { isTest, matchesAny } from './project-files.ts';

const METRICS: CoverageMetric[] = ['statements', 'branches', 'lines', 'functions'];

/** Jest's rule for which files count. */
export function shouldInstrument(config: Config, file: string): boolean {
  if (!config.collectCoverage || !isScript(file)) return false;
  const { collectCoverageFrom: wanted, forceCoverageMatch: forced } = config;
  if (forced.length > 0 && globsToMatcher(forced)(file)) return true;
  if (wanted.length > 0 && !globsToMatcher(wanted)(path.relative(config.rootDir, file)))
    return false;
  const setup = [
    config.globalSetup,
    config.globalTeardown,
    ...config.setupFiles,
    ...config.setupFilesAfterEnv,
  ];
  return !(
    isTest(config, file) ||
    setup.includes(file) ||
    matchesAny(['/__mocks__/', ...config.coveragePathIgnorePatterns], file)
  );
}

function totalsOf(summary: CoverageSummary): CoverageTotals {
  const entries = METRICS.map((metric) => {
    const { total, covered, pct } = summary[metric];
    return [metric, { total, covered, pct: typeof pct === 'number' ? pct : 100 }];
  });
  return Object.fromEntries(entries);
}

function describeFile(file: istanbul.FileCoverage): FileCoverage {
  const lines: FileCoverage['lines'] = {};
  for (const [line, count] of Object.entries(file.getLineCoverage())) {
    lines[line] = count > 0 ? 'covered' : 'uncovered';
  }
  for (const [line, { covered, total }] of Object.entries(file.getBranchCoverageByLine())) {
    if (covered < total) lines[line] = lines[line] === 'uncovered' ? 'uncovered' : 'partial';
  }
  return { totals: totalsOf(file.toSummary()), lines };
}

export function describeCoverage(map: CoverageMap): Coverage {
  const files = map.files().sort();
  return {
    totals: totalsOf(map.getCoverageSummary()),
    files: Object.fromEntries(
      files.map((file) => [relative(file), describeFile(map.fileCoverageFor(file))]),
    ),
    map: JSON.parse(JSON.stringify(map)),
  };
}

function shortfalls(
  name: string,
  limits: Record<string, number>,
  files: istanbul.FileCoverage[],
): string[] {
  const summary = istanbul.createCoverageSummary();
  for (const file of files) summary.merge(file.toSummary());
  return METRICS.flatMap((metric) => {
    const { total, covered, pct } = summary[metric];
    const limit = limits[metric] ?? 0;
    if (limit < 0 && total - covered > -limit) {
      return `Jest: Uncovered count for ${metric} (${total - covered}) exceeds ${name} threshold (${-limit})`;
    }
    if (pct < limit)
      return `Jest: Coverage for ${metric} (${pct}%) does not meet "${name}" threshold (${limit}%)`;
    return [];
  });
}

/** What `coverageThreshold` asks for and does not get, in Jest's words. */
export function unmetThresholds(config: Config, map: CoverageMap): string[] {
  const { global: overall, ...groups } = config.coverageThreshold;
  const all = map.files().map((file) => map.fileCoverageFor(file));
  const claimed = new Set<istanbul.FileCoverage>();
  const unmet = Object.entries(groups).flatMap(([group, limits]) => {
    const start = path.resolve(config.rootDir, group) + (group.endsWith('/') ? '/' : '');
    const under = all.filter((file) => file.path.startsWith(start));
    const matched = all.filter((file) => globsToMatcher([start])(file.path));
    for (const file of [...under, ...matched]) claimed.add(file);
    if (under.length > 0) return shortfalls(group, limits, under);
    if (matched.length === 0) return `Jest: Coverage data for ${group} was not found.`;
    return matched.flatMap((file) => shortfalls(file.path, limits, [file]));
  });
  const rest = all.filter((file) => !claimed.has(file));
  return overall
    ? [...unmet, ...shortfalls('global', overall, rest.length > 0 ? rest : all)]
    : unmet;
}
