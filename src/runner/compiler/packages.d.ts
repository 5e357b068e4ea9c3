// These packages ship no types.
declare module '@babel/plugin-transform-*' {
  const plugin: import('@babel/core').PluginTarget;
  export default plugin;
}
declare module 'istanbul-lib-instrument/src/visitor.js' {
  export { programVisitor as default } from 'istanbul-lib-instrument';
}
