/** Each built-in's entry file. Its default export is the module. Learners cannot see `internal/`. */
export const NODE_MODULES: Record<string, string> = {
  buffer: 'buffer.ts',
  events: 'events/events.ts',
  os: 'os.ts',
  path: 'path.ts',
  querystring: 'querystring.ts',
  tty: 'tty.ts',
  url: 'url.ts',
  util: 'util/util.ts',
  'util/types': 'util/util-types.ts',
};
