declare module 'redgreen:host' {
  const host: import('./host.ts').Host;
  export default host;
}
