export { promises as default } from 'node:dns';
