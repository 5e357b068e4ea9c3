export { posix as default } from 'node:path';
