export { win32 as default } from 'node:path';
