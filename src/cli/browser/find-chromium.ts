import { accessSync, constants, statSync } from 'node:fs';
import path from 'node:path';
import { CommandError } from '../errors.ts';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome'];
const WINDOWS_FOLDERS = ['PROGRAMFILES', 'PROGRAMFILES(X86)', 'LOCALAPPDATA'];
const INSTALLED = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  '/Applications/Microsoft Edge.app/Contents/MacOS/Microsoft Edge',
  '/opt/microsoft/msedge/msedge',
  ...WINDOWS_FOLDERS.flatMap((name) =>
    ['Google/Chrome/Application/chrome.exe', 'Microsoft/Edge/Application/msedge.exe'].map((file) =>
      path.join(process.env[name] ?? '', file),
    ),
  ),
];

/** The path of a Chromium-based browser. Where the machine has none, gets one and says so. */
export async function findChromium(): Promise<string> {
  const chosen = process.env.REDGREEN_BROWSER || process.env.CHROME_PATH;
  if (chosen) {
    if (isProgram(chosen)) return chosen;
    throw new CommandError(
      `There is no browser at ${chosen}. Correct or unset REDGREEN_BROWSER and CHROME_PATH.`,
    );
  }
  const folders = (process.env.PATH ?? '').split(path.delimiter);
  const onPath = NAMES.flatMap((name) => folders.map((folder) => path.join(folder, name)));
  const found = [...onPath, ...INSTALLED].find(isProgram);
  if (found) return found;

  const { fetchChromium } = await import('./fetch-chromium.ts');
  return fetchChromium();
}

function isProgram(file: string): boolean {
  try {
    accessSync(file, constants.X_OK);
    return statSync(file).isFile();
  } catch {
    return false;
  }
}
