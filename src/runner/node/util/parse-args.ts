import type { ParseArgsConfig, ParseArgsOptionsConfig } from 'node:util';
import { nodeError } from '../support/errors.ts';

interface Token {
  kind: 'option' | 'positional' | 'option-terminator';
  index: number;
  name?: string;
  rawName?: string;
  value?: string;
  inlineValue?: boolean;
}

function tokenize(args: readonly string[], options: ParseArgsOptionsConfig): Token[] {
  const tokens: Token[] = [];
  let optionsOver = false;
  for (let next = 0; next < args.length;) {
    const index = next++;
    const arg = args[index] as string;
    const addOption = (name: string, rawName: string, inline?: string): void => {
      const takesNext =
        inline === undefined && options[name]?.type === 'string' && next < args.length;
      const value = takesNext ? args[next++] : inline;
      const inlineValue = value === undefined ? undefined : !takesNext;
      tokens.push({ kind: 'option', name, rawName, index, value, inlineValue });
    };
    if (optionsOver || !/^-./.test(arg)) tokens.push({ kind: 'positional', index, value: arg });
    else if (arg === '--') {
      optionsOver = true;
      tokens.push({ kind: 'option-terminator', index });
    } else if (arg.startsWith('--')) {
      const [rawName = '', inline] = arg.split(/=(.*)/s);
      addOption(rawName.slice(2), rawName, inline);
    } else {
      for (let at = 1; at < arg.length; at++) {
        const letter = arg.charAt(at);
        const name = Object.keys(options).find((key) => options[key]?.short === letter) ?? letter;
        const takesRest = options[name]?.type === 'string';
        addOption(name, `-${letter}`, (takesRest && arg.slice(at + 1)) || undefined);
        if (takesRest) break;
      }
    }
  }
  return tokens;
}

const refuse = (code: string, message: string): Error =>
  nodeError(TypeError, `ERR_PARSE_ARGS_${code}`, message);

function checkOption({ name, rawName, value, inlineValue }: Token, config: ParseArgsConfig): void {
  const option = config.options?.[name as string];
  if (!option) {
    const advice = `. To specify a positional argument starting with a '-', place it at the end of the command after '--', as in '-- "${rawName}"`;
    throw refuse(
      'UNKNOWN_OPTION',
      `Unknown option '${rawName}'${config.allowPositionals ? advice : ''}`,
    );
  }
  const label = `${option.short ? `-${option.short}, ` : ''}--${name}`;
  const invalid = (problem: string): Error => refuse('INVALID_OPTION_VALUE', `Option ${problem}`);
  if (option.type === 'boolean') {
    if (value !== undefined) throw invalid(`'${label}' does not take an argument`);
  } else if (value === undefined) throw invalid(`'${label} <value>' argument missing`);
  else if (!inlineValue && /^-./.test(value)) throw invalid(`'${rawName}' argument is ambiguous.`);
}

export function parseArgs(config: ParseArgsConfig = {}): object {
  const {
    args = process.argv.slice(2),
    options = {},
    strict = true,
    allowPositionals = !strict,
  } = config;
  const tokens = tokenize(args, options);
  const values: Record<string, unknown> = Object.create(null);
  const positionals: unknown[] = [];
  for (const token of tokens) {
    if (token.kind === 'positional') {
      if (!allowPositionals) {
        const message = `Unexpected argument '${token.value}'. This command does not take positional arguments`;
        throw refuse('UNEXPECTED_POSITIONAL', message);
      }
      positionals.push(token.value);
    } else if (token.name !== undefined) {
      const negated =
        config.allowNegative && token.value === undefined && token.name.startsWith('no-');
      const name = (token.name = negated ? token.name.slice(3) : token.name);
      if (strict) checkOption(token, config);
      const value = token.value ?? !negated;
      values[name] = options[name]?.multiple ? [values[name] ?? [], value].flat() : value;
    }
  }
  for (const [name, option] of Object.entries(options)) {
    if (option.default !== undefined) values[name] ??= option.default;
  }
  return { values, positionals, ...(config.tokens && { tokens }) };
}
