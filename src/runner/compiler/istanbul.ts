// The package's main file would bring a second Babel with it.
export { default } from 'istanbul-lib-instrument/src/visitor.js';
