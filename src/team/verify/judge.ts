import { grade, GradingInterrupted } from '../../grader/grade.ts';
import type { GradeOptions, GradingSpec, Verdict } from '../../grader/types.ts';
import type { CheckOutcome } from '../../progress/types.ts';
import type { Files, Runner } from '../../runner/types.ts';
import type { Verification } from '../types.ts';
import { earlierVersion } from './earlier-version.ts';

export type Judgement = Pick<Verification, 'finding' | 'reason'>;

/** The server keeps one line of this length. */
const REASON_LENGTH = 500;

function reasonOf({ checks }: Verdict): string {
  const { name, title, message } = checks.find(({ passed }) => !passed) ?? {};
  const line = `${title ?? name}: ${message}`.replace(/[\p{Cc}\s]+/gu, ' ');
  return line.slice(0, REASON_LENGTH).toWellFormed();
}

/** Grades submissions one after another, in the sandboxed runner. */
export class Judge {
  readonly #openRunner: () => Runner;
  readonly #strings: Record<string, string>;
  #runner: Runner | undefined;

  constructor(openRunner: () => Runner, strings: Record<string, string>) {
    this.#openRunner = openRunner;
    this.#strings = strings;
  }

  /** Nothing if this code brought the runner down, which proves neither a pass nor a fail. */
  async judge(
    spec: GradingSpec,
    files: Files,
    signal: AbortSignal,
    claimed: CheckOutcome[] = [],
  ): Promise<Judgement | undefined> {
    const first = await this.#judgeOnce(spec, files, signal, claimed);
    if (first && first.finding !== 'fails') return first;
    // Nobody is flagged for a slow moment, or for what the code before theirs left behind.
    this.close();
    return this.#judgeOnce(spec, files, signal, claimed);
  }

  close(): void {
    this.#runner?.dispose();
    this.#runner = undefined;
  }

  async #judgeOnce(
    spec: GradingSpec,
    files: Files,
    signal: AbortSignal,
    claimed: CheckOutcome[],
  ): Promise<Judgement | undefined> {
    const now = await this.#grade(spec, files, { signal });
    if (!now || now.passed) return now && { finding: 'holds', reason: '' };
    const earlier = earlierVersion(spec, claimed);
    const then = earlier ? await this.#grade(earlier, files, { signal, lenient: true }) : now;
    if (!then || then.passed) return then && { finding: 'earlier', reason: '' };
    return { finding: 'fails', reason: reasonOf(then) };
  }

  async #grade(
    spec: GradingSpec,
    files: Files,
    settings: GradeOptions,
  ): Promise<Verdict | undefined> {
    const runner = (this.#runner ??= this.#openRunner());
    const options = { ...settings, strings: this.#strings, failFast: true };
    try {
      return await grade(spec, files, (...args) => runner.run(...args), options);
    } catch (error) {
      const reason = error instanceof GradingInterrupted ? error.stop.reason : 'crash';
      if (reason !== 'crash' && reason !== 'interrupted') throw error;
      return undefined;
    }
  }
}
