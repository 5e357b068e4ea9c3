export { promises as default } from 'node:stream';
