import { isMap, isNode, LineCounter, parseDocument, type YAMLError } from 'yaml';
import type { Entry } from '../fields.ts';
import type { Report } from '../problems.ts';
import { readText } from './read-text.ts';

export interface YamlFields {
  entries: Entry[];
  /** The line of the value at a path of keys and indexes. */
  lineAt: (...keys: (string | number)[]) => number;
}

export function readYaml(file: string, report: Report): YamlFields | undefined {
  const text = readText(file, report);
  return text === undefined ? undefined : parseYaml(text, 1, report);
}

/** Every scalar stays text, so `title: 1.10` keeps its zero. Fields convert their own values. */
export function parseYaml(text: string, firstLine: number, report: Report): YamlFields | undefined {
  const lineCounter = new LineCounter();
  const document = parseDocument(withPlainSpaces(text), {
    schema: 'failsafe',
    lineCounter,
    prettyErrors: false,
    logLevel: 'error',
  });
  const lineOfOffset = (offset: number): number => lineCounter.linePos(offset).line + firstLine - 1;
  const lineOfNode = (node: unknown): number =>
    lineOfOffset((isNode(node) && node.range?.[0]) || 0);

  const fence = document.errors.length > 0 ? text.search(/^(```|~~~)/m) : -1;
  if (fence >= 0) {
    report(
      lineOfOffset(fence),
      'A Markdown fence was copied with this YAML.',
      'Remove both fences.',
    );
    return undefined;
  }
  const byLine = Map.groupBy(document.errors, (error) => lineOfOffset(error.pos[0]));
  for (const [line, [error]] of byLine) {
    if (error) report(line, `This is not valid YAML: ${error.message}.`, fixFor(error));
  }
  if (byLine.size > 0) return undefined;

  const { contents } = document;
  if (contents !== null && !isMap(contents)) {
    const fix = 'Write one field a line, with a space after the colon, as in title: Timers';
    report(lineOfNode(contents), 'This YAML holds no fields.', fix);
    return undefined;
  }
  const entries: Entry[] = [];
  for (const { key, value } of contents?.items ?? []) {
    const line = lineOfNode(key);
    try {
      entries.push({ name: String(key), value: value?.toJS(document) ?? '', line });
    } catch (error) {
      report(line, `This is not valid YAML: ${(error as Error).message}.`, QUOTE_IT);
    }
  }
  return { entries, lineAt: (...keys) => lineOfNode(document.getIn(keys, true)) };
}

/** YAML copied from a web page has no-break spaces in its indentation and after its colons. */
function withPlainSpaces(text: string): string {
  return text.replace(/^[ \u00a0-]*([\w.]+:[ \u00a0]*)?/gm, (lead) =>
    lead.replaceAll('\u00a0', ' '),
  );
}

const QUOTE_IT = 'Put the value in quotes if it holds ": " or starts with a symbol.';

function fixFor(error: YAMLError): string {
  if (error.code === 'DUPLICATE_KEY') return 'Remove one of the two fields.';
  if (error.code === 'TAB_AS_INDENT') return 'Indent with spaces.';
  if (error.code === 'BAD_INDENT') return 'Line it up with the fields around it.';
  return QUOTE_IT;
}
