import util from 'node:util';

const isObject = (value: unknown): value is object => Object(value) === value;

function show(value: unknown): string {
  const isLarge = isObject(value) && !Array.isArray(value) && Object.keys(value).length > 2;
  return util.inspect(value, { depth: isLarge ? -1 : 0, maxArrayLength: 3, breakLength: Infinity });
}

function rowsOf(data: object, only?: string[]): string[][] {
  if (data instanceof Map) {
    const rows = [...data].map(([key, value], index) => [index, key, value].map(show));
    return [['(iteration index)', 'Key', 'Values'], ...rows];
  }
  if (data instanceof Set) {
    const rows = [...data].map((value, index) => [index, value].map(show));
    return [['(iteration index)', 'Values'], ...rows];
  }
  const entries: [string, unknown][] = Object.entries(data);
  const keys = only ?? entries.flatMap(([, row]) => (isObject(row) ? Object.keys(row) : []));
  const columns = Object.keys(Object.fromEntries(keys.map((key) => [key, true])));
  const hasValues = !only && entries.some(([, row]) => !isObject(row));
  return [
    ['(index)', ...columns, ...(hasValues ? ['Values'] : [])],
    ...entries.map(([index, row]) => [
      index,
      ...columns.map((key) =>
        isObject(row) && Object.hasOwn(row, key) ? show(Reflect.get(row, key)) : '',
      ),
      ...(hasValues ? [isObject(row) ? '' : show(row)] : []),
    ]),
  ];
}

/** Draws what `console.table` prints. */
export function drawTable(data: object, only?: string[]): string {
  const [head = [], ...body] = rowsOf(data, only);
  const widths = head.map((title, column) =>
    body.reduce((width, row) => Math.max(width, row[column]?.length ?? 0), title.length),
  );
  const rule = (left: string, joint: string, right: string): string =>
    left + widths.map((width) => '─'.repeat(width + 2)).join(joint) + right;
  const line = (row: string[]): string =>
    `│ ${row.map((cell, column) => cell.padEnd(widths[column] ?? 0)).join(' │ ')} │`;
  const top = [rule('┌', '┬', '┐'), line(head), rule('├', '┼', '┤')];
  return [...top, ...body.map(line), rule('└', '┴', '┘')].join('\n');
}
