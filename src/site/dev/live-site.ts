import type { ServerResponse } from 'node:http';
import { getMimeType } from 'hono/utils/mime';
import type { Plugin, ViteDevServer } from 'vite';
import { contentPlugin, RESOLVED_CONTENT } from '../build/astro-config.ts';
import type { Snapshot } from './snapshot.ts';

/** Gives Vite the latest snapshot of the course, and reloads open pages when there is a new one. */
export class LiveSite {
  #snapshot: Snapshot;
  #server: ViteDevServer | undefined;

  constructor(snapshot: Snapshot) {
    this.#snapshot = snapshot;
  }

  get snapshot(): Snapshot {
    return this.#snapshot;
  }

  get plugin(): Plugin {
    return {
      ...contentPlugin(() => this.#snapshot.content),
      configureServer: (server) => {
        this.#server = server;
        server.middlewares.use((request, response, next) => {
          const url = request.url?.replace(/\?.*/, '') ?? '';
          this.#sendFile(url, response).then((sent) => sent || next(), next);
        });
      },
    };
  }

  show(snapshot: Snapshot): void {
    this.#snapshot = snapshot;
    for (const { moduleGraph } of Object.values(this.#server?.environments ?? {})) {
      const content = moduleGraph.getModuleById(RESOLVED_CONTENT);
      if (content) moduleGraph.invalidateModule(content);
    }
    this.#server?.ws.send({ type: 'full-reload' });
  }

  async #sendFile(url: string, response: ServerResponse): Promise<boolean> {
    const body = await this.#snapshot.file(url);
    if (body === undefined) return false;
    response.setHeader('Content-Type', getMimeType(url) ?? 'application/octet-stream');
    response.end(body);
    return true;
  }
}
