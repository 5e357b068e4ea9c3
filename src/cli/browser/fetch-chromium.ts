export async function fetchChromium(): Promise<string> {
  throw new Error('Install Chromium.');
}
