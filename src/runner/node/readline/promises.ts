export { promises as default } from 'node:readline';
