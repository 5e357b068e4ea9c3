import { execFile } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { mkdir, mkdtemp, readdir, rename, rm, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { promisify } from 'node:util';

const run = promisify(execFile);

/** The libraries and fonts that the machine lacked are unpacked beside the browser. */
const LAUNCHER = `#!/bin/sh
here=$(dirname "$0")
for folder in "$here"/lib/*-linux-* "$here"/usr/lib/*-linux-* "$here"/usr/lib/*-linux-*/pulseaudio "$here"/usr/lib/chromium; do
  export LD_LIBRARY_PATH="$folder\${LD_LIBRARY_PATH:+:$LD_LIBRARY_PATH}"
done
[ -f /etc/fonts/fonts.conf ] || export FONTCONFIG_FILE="$here/fonts.conf"
exec "$here/usr/lib/chromium/chromium" "$@"
`;
const FONTS = `<fontconfig><dir prefix="relative">usr/share/fonts</dir><dir>/usr/share/fonts</dir></fontconfig>\n`;

/** Ubuntu has apt too, but its `chromium` only installs a snap. */
export const isDebian = (): boolean =>
  existsSync('/etc/os-release') && /^ID=debian$/m.test(readFileSync('/etc/os-release', 'utf8'));

/** Unpacks Debian's Chromium beside `launcher`. It needs no root, and leaves the system alone. */
export async function unpackDebianChromium(launcher: string): Promise<void> {
  const target = path.dirname(launcher);
  const work = await mkdtemp(`${target}-`);
  const [lists, archives, root] = [`${work}/lists`, `${work}/archives`, `${work}/root`];
  const settings = [`Dir::State::Lists=${lists}`, `Dir::Cache=${work}`, 'Debug::NoLocking=true'];
  const apt = (...args: string[]): Promise<unknown> =>
    run('apt-get', ['-qq', ...settings.flatMap((setting) => ['-o', setting]), ...args]);
  try {
    for (const folder of [lists, archives]) await mkdir(`${folder}/partial`, { recursive: true });
    await apt('update');
    await apt('install', '--download-only', '--reinstall', '--no-install-recommends', 'chromium');
    for (const name of await readdir(archives))
      if (name.endsWith('.deb')) await run('dpkg-deb', ['--extract', `${archives}/${name}`, root]);
    await writeFile(`${root}/fonts.conf`, FONTS);
    await writeFile(`${root}/${path.basename(launcher)}`, LAUNCHER, { mode: 0o755 });
    await rename(root, target);
  } catch (error) {
    // Another command may have finished first.
    if (!existsSync(launcher)) throw error;
  } finally {
    await rm(work, { recursive: true, force: true });
  }
}
