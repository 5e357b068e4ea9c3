export { load as viaThing } from './thing';
