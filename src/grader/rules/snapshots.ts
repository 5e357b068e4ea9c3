import { broken, held, type Rule } from './rule.ts';

export const snapshots: Rule = {
  judge({ files, say }) {
    const unsaved = files.find((file) => file.snapshots.added > 0);
    if (unsaved) return broken(say('rule.snapshots.unsaved', { file: unsaved.file }));
    const compared = files.some((file) => file.snapshots.matched > 0);
    return compared ? held(say('rule.snapshots.held')) : broken(say('rule.snapshots.none'));
  },
};
