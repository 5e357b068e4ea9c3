export { types as default } from 'node:util';
