import { RangeSet, StateEffect, StateField, type Text } from '@codemirror/state';
import { Decoration, EditorView, GutterMarker, gutterLineClass } from '@codemirror/view';

export interface LineMark {
  line: number;
  kind: 'failure' | 'covered' | 'partial' | 'uncovered';
  message?: string;
}

class Mark extends GutterMarker {
  readonly decoration: Decoration;

  constructor({ kind, message }: LineMark) {
    super();
    this.elementClass = `wb-gutter-${kind}`;
    const attributes = message ? { 'data-message': message } : undefined;
    this.decoration = Decoration.line({ class: `wb-line-${kind}`, attributes });
  }
}

function place(marks: LineMark[], doc: Text): RangeSet<Mark> {
  const inFile = marks.filter(({ line }) => line >= 1 && line <= doc.lines);
  return RangeSet.of(
    inFile.map((mark) => new Mark(mark).range(doc.line(mark.line).from)),
    true,
  );
}

function decorate(marks: RangeSet<Mark>): RangeSet<Decoration> {
  const ranges = [];
  for (const cursor = marks.iter(); cursor.value; cursor.next()) {
    ranges.push(cursor.value.decoration.range(cursor.from));
  }
  return Decoration.set(ranges, true);
}

export const setMarks = StateEffect.define<LineMark[]>();

/** What the last run said of each line. A mark follows its line, and goes when that is edited. */
export const lineMarks = StateField.define<RangeSet<Mark>>({
  create: () => RangeSet.empty,
  update(marks, { effects, changes, docChanged, startState, newDoc }) {
    for (const effect of effects) if (effect.is(setMarks)) return place(effect.value, newDoc);
    if (!docChanged) return marks;
    const untouched = (from: number): boolean =>
      !changes.touchesRange(from, startState.doc.lineAt(from).to);
    return marks.update({ filter: untouched }).map(changes);
  },
  provide: (field) => [gutterLineClass.from(field), EditorView.decorations.from(field, decorate)],
});
