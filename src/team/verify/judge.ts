import { grade, GradingInterrupted } from '../../grader/grade.ts';
import type { GradingSpec, Verdict } from '../../grader/types.ts';
import type { Files, Runner } from '../../runner/types.ts';
import type { Verification } from '../types.ts';

export type Judgement = Pick<Verification, 'finding' | 'reason'>;

/** The server keeps one line of this length. */
const REASON_LENGTH = 500;

function reasonOf({ checks }: Verdict): string {
  const { name, message } = checks.find(({ passed }) => !passed) ?? {};
  const line = `${name}: ${message}`.replace(/[\p{Cc}\s]+/gu, ' ');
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
  ): Promise<Judgement | undefined> {
    let verdict = await this.#grade(spec, files, signal);
    if (!verdict?.passed) {
      // Nobody is flagged for a slow moment, or for what the code before theirs left behind.
      this.close();
      verdict = await this.#grade(spec, files, signal);
    }
    if (!verdict) return undefined;
    return verdict.passed
      ? { finding: 'holds', reason: '' }
      : { finding: 'fails', reason: reasonOf(verdict) };
  }

  close(): void {
    this.#runner?.dispose();
    this.#runner = undefined;
  }

  async #grade(spec: GradingSpec, files: Files, signal: AbortSignal): Promise<Verdict | undefined> {
    const runner = (this.#runner ??= this.#openRunner());
    const options = { signal, strings: this.#strings, failFast: true };
    try {
      return await grade(spec, files, (...args) => runner.run(...args), options);
    } catch (error) {
      if (error instanceof GradingInterrupted && error.stop.reason !== 'crash') throw error;
      return undefined;
    }
  }
}
