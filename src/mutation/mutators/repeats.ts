// Code that works the first time only, or that does a thing twice.
import {
  ancestorsOf,
  indentAt,
  isFunction,
  isInBlock,
  nameOf,
  replace,
  spanOf,
  textOf,
  type Edit,
  type Site,
} from '../syntax.ts';
import { LIST_METHOD } from './edges.ts';
import { withOperator } from './operators.ts';

const ONCE: Record<string, string> = { on: 'once', setInterval: 'setTimeout' };
/** What these are given runs once anyway, or is changed to do so in a shorter way. */
const RUNS_ONCE =
  /^(Promise|then|catch|finally|setTimeout|setInterval|on|once|addEventListener|useEffect)$/;
/** Doing these again changes nothing. */
const IDEMPOTENT = /^(clear|remove|prevent|stop|set[A-Z]|replaceChildren$|focus$|delete$|off$)/;

export function firstTimeOnly(site: Site): Edit[] {
  const { node, source } = site;
  if (node.type === 'AssignmentExpression') {
    if (node.operator === '+=') return [withOperator(node, '=', source)];
    return node.operator === '=' ? [withOperator(node, '||=', source)] : [];
  }
  if (node.type !== 'CallExpression') return ignoreLaterCalls(site);
  const name = nameOf(node.callee);
  if (name === 'addEventListener' && node.arguments[1] && !node.arguments[2]) {
    const { end } = spanOf(node.arguments[1]);
    return [{ start: end, end, text: ', { once: true }' }];
  }
  const method = node.callee.type === 'MemberExpression' ? node.callee.property : node.callee;
  return Object.hasOwn(ONCE, name) ? [replace(method, ONCE[name] ?? '')] : [];
}

/** The flag lives in the enclosing function or instance, so that one test cannot spoil the next. */
function ignoreLaterCalls(site: Site): Edit[] {
  const { node, parent, source } = site;
  if (!isFunction(node)) return [];
  const taker = parent && 'callee' in parent.node ? nameOf(parent.node.callee) : '';
  if (RUNS_ONCE.test(taker) || LIST_METHOD.test(taker)) return [];
  const isMethod = node.type === 'ClassMethod' && node.kind === 'method' && !node.static;
  const statement = [site, ...ancestorsOf(site)].find(isInBlock);
  const isNested = statement && ancestorsOf(statement).some((each) => isFunction(each.node));
  if (!statement || !(isMethod || isNested)) return [];

  const flag = isMethod ? 'this.hasRun' : 'hasRun';
  const body = textOf(node.body, source);
  const indent = indentAt(source, spanOf(node).start);
  const guard = `{\n${indent}  if (${flag}) return;\n${indent}  ${flag} = true;`;
  if (node.body.extra?.parenthesized) return [];
  const guarded =
    node.body.type === 'BlockStatement'
      ? guard + body.slice(1)
      : `${guard}\n${indent}  return ${body};\n${indent}}`;
  if (isMethod) return [replace(node.body, guarded)];
  const { start } = spanOf(statement.node);
  const head = source.slice(start, spanOf(node.body).start);
  const text = `let hasRun = false;\n${indentAt(source, start)}${head}${guarded}`;
  return [{ start, end: spanOf(node.body).end, text }];
}

export function twice(site: Site): Edit[] {
  const { node, source } = site;
  if (node.type !== 'ExpressionStatement') return [];
  const { expression } = node;
  const call = expression.type === 'AwaitExpression' ? expression.argument : expression;
  if (!('callee' in call) || IDEMPOTENT.test(nameOf(call.callee))) return [];
  const text = textOf(node, source).replace(/;?$/, ';');
  const indent = indentAt(source, spanOf(node).start);
  return [replace(node, isInBlock(site) ? `${text}\n${indent}${text}` : `{ ${text} ${text} }`)];
}
