import type { ExerciseFile } from '../../course/types.ts';
import { isTestFile } from '../../grader/paths.ts';
import { textsOf } from '../../grader/projects.ts';
import { distinctDrafts, fingerprint } from '../../progress/index.ts';
import type { Draft, ProgressStore, Work } from '../../progress/index.ts';
import { sameFiles } from '../../progress/record.ts';
import type { Files } from '../../runner/types.ts';

export interface WorkspaceOptions {
  id: string;
  /** The lesson's files that get a tab. */
  starter: ExerciseFile[];
  /** Laid over the starter until the learner edits: their files from the stage before. */
  inherited?: (progress: ProgressStore) => Files;
  /** The starter is only a suggestion, so its files can be renamed and deleted. */
  free?: boolean;
}

export interface WorkspaceState {
  files: ExerciseFile[];
  /** Saved work has been read. Until then this is the starter, as the server rendered it. */
  ready: boolean;
  /** Versions from another tab or device that were edited at the same time as this one. */
  rivals: Draft[];
  /** The lesson changed after this work was saved. */
  outdated: boolean;
  /** What replaced the learner's files, while that can be undone. */
  undoable?: 'reset' | 'deleted' | 'switched';
}

/** A file that no lesson describes. */
export function ownFile(path: string, text: string): ExerciseFile {
  return { path, text, role: isTestFile(path) ? 'test' : 'code', readonly: false, hidden: false };
}

/** The files of one workbench. Each change is saved before the call returns. */
export class Workspace {
  readonly #options: WorkspaceOptions;
  readonly #fingerprint: string;
  readonly #listeners = new Set<() => void>();
  #progress?: ProgressStore;
  #draft?: Draft;
  #undo?: { kind: WorkspaceState['undoable']; files: Files; after: Draft };
  #state: WorkspaceState;

  constructor(options: WorkspaceOptions) {
    this.#options = options;
    this.#fingerprint = fingerprint(textsOf(options.starter));
    this.#state = { files: options.starter, ready: false, rivals: [], outdated: false };
  }

  readonly getState = (): WorkspaceState => this.#state;

  readonly subscribe = (listener: () => void): (() => void) => {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  };

  /** Loads saved work and follows changes to it. Returns the way to stop. */
  connect(progress: ProgressStore): () => void {
    this.#progress = progress;
    this.#refresh();
    const { id, inherited } = this.#options;
    return progress.subscribe((changed) => {
      if (changed === undefined || changed === id || inherited) this.#refresh();
    });
  }

  texts(): Files {
    return textsOf(this.#state.files);
  }

  /** What the learner hands in. */
  work(): Work {
    const files = textsOf(this.#state.files.filter((file) => !file.readonly));
    return { files, starter: this.#fingerprint };
  }

  /** What the editor would hold with this draft. */
  textsWith(draft: Draft): Files {
    return textsOf(this.#filesWith(draft.files));
  }

  canRemove(path: string): boolean {
    const { free, starter } = this.#options;
    return free ? this.#state.files.length > 1 : !starter.some((file) => file.path === path);
  }

  canRename(path: string): boolean {
    return Boolean(this.#options.free) || this.canRemove(path);
  }

  /** `null` deletes a file, or empties one that belongs to the lesson. */
  write(changes: Record<string, string | null>): void {
    const { free, inherited, starter } = this.#options;
    // Files that the learner never touched are not saved, so that they follow the lesson.
    const untouched = free || inherited ? {} : textsOf(starter);
    const all = Object.entries({ ...this.#draft?.files, ...this.work().files, ...changes });
    const kept = all.flatMap(([path, text]): [string, string][] => {
      if (text === null) return this.canRename(path) ? [] : [[path, '']];
      return text === untouched[path] ? [] : [[path, text]];
    });
    this.#save(Object.fromEntries(kept));
  }

  remove(path: string): void {
    this.#undoably('deleted', () => this.write({ [path]: null }));
  }

  reset(): void {
    // A second Reset must not push the learner's work out of Undo.
    if (Object.keys(this.#draft?.files ?? {}).length === 0) return;
    this.#undoably('reset', () => this.#save({}));
  }

  undo(): void {
    if (this.#undo) this.#save(this.#undo.files);
  }

  /** Saves the work as it stands against the lesson as it is now. */
  acceptLesson(): void {
    this.#save(this.#draft?.files ?? {});
  }

  /** Ends a conflict with `chosen`, or else with what the editor holds. */
  resolve(chosen?: Draft): void {
    const settle = (): void => {
      const work = { files: (chosen ?? this.#draft)?.files ?? {}, starter: this.#fingerprint };
      this.#draft = this.#progress?.resolveConflict(this.#options.id, work);
      this.#refresh();
    };
    if (chosen) this.#undoably('switched', settle);
    else settle();
  }

  #undoably(kind: WorkspaceState['undoable'], change: () => void): void {
    const files = this.#draft?.files ?? {};
    change();
    this.#undo = this.#draft && { kind, files, after: this.#draft };
    this.#refresh();
  }

  #save(files: Files): void {
    this.#undo = undefined;
    const work = { files, starter: this.#fingerprint };
    this.#draft = this.#progress?.saveFiles(this.#options.id, work, this.#draft);
    this.#refresh();
  }

  #filesWith(saved: Files): ExerciseFile[] {
    const { starter, inherited, free } = this.#options;
    const hasWork = Object.keys(saved).length > 0;
    const own = hasWork ? saved : ((this.#progress && inherited?.(this.#progress)) ?? {});
    const texts = new Map(Object.entries(own));
    const given = starter
      .filter(({ path }) => !(free && hasWork) || texts.has(path))
      .map((file) => (file.readonly ? file : { ...file, text: texts.get(file.path) ?? file.text }));
    const added = [...texts]
      .filter(([path]) => !starter.some((file) => file.path === path))
      .sort(([a], [b]) => (a < b ? -1 : 1))
      .map(([path, text]) => ownFile(path, text));
    return [...given, ...added];
  }

  #refresh(): void {
    if (!this.#progress) return;
    const drafts = distinctDrafts(this.#progress.get(this.#options.id));
    const shown = this.#draft;
    // A draft that has gone was replaced by an edit that had seen it, so following loses nothing.
    const draft = (shown && drafts.find((other) => sameFiles(other, shown))) ?? drafts[0];
    const saved = draft?.files ?? {};
    const undo = this.#undo;
    this.#draft = draft;
    this.#state = {
      files: this.#filesWith(saved),
      ready: true,
      rivals: drafts.filter((other) => other !== draft),
      outdated:
        !this.#options.free &&
        Object.keys(saved).length > 0 &&
        draft?.starter !== this.#fingerprint,
      undoable: undo && draft && sameFiles(draft, undo.after) ? undo.kind : undefined,
    };
    for (const listener of this.#listeners) listener();
  }
}
