export interface StyledText {
  text: string;
  /** For example `red`, `dim`, `inverse`. */
  styles: string[];
}

// eslint-disable-next-line no-control-regex -- an escape character is what this looks for
const ESCAPE = /\u001b\[([\d;?]*)([A-Za-z])/g;
const COLOURS = ['', 'red', 'green', 'yellow', 'blue', 'magenta', 'cyan', ''];

type Style = Partial<Record<'weight' | 'slant' | 'line' | 'swap' | 'colour' | 'ground', string>>;
const CODES: Record<number, Style> = {
  1: { weight: 'bold' },
  2: { weight: 'dim' },
  3: { slant: 'italic' },
  4: { line: 'underline' },
  7: { swap: 'inverse' },
  22: { weight: '' },
  23: { slant: '' },
  24: { line: '' },
  27: { swap: '' },
  39: { colour: '' },
  49: { ground: '' },
  90: { colour: 'dim' },
};

function applyCodes(before: Style, codes: number[]): Style {
  let style = before;
  for (let code = codes.shift(); code !== undefined; code = codes.shift()) {
    if (code === 0) style = {};
    else if (code in CODES) style = { ...style, ...CODES[code] };
    // Colours by number may not be readable in the theme, so they are dropped.
    else if (code === 38 || code === 48) codes.splice(0, codes[0] === 5 ? 2 : 4);
    else if (/^[39][0-7]$/.test(String(code))) style = { ...style, colour: COLOURS[code % 10] };
    else if (/^4[0-7]$/.test(String(code))) style = { ...style, ground: 'inverse' };
  }
  return style;
}

export function parseAnsi(message: string): StyledText[] {
  const pieces = message.split(ESCAPE);
  const parts: StyledText[] = [];
  let style: Style = {};
  for (let index = 0; index < pieces.length; index += 3) {
    const [text, codes = '', command] = pieces.slice(index, index + 3);
    if (text) parts.push({ text, styles: Object.values(style).filter(Boolean) });
    if (command === 'm') style = applyCodes(style, codes.split(';').map(Number));
  }
  return parts;
}

export function stripAnsi(message: string): string {
  return message.replace(ESCAPE, '');
}
