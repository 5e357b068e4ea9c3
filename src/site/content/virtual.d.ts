declare module 'virtual:redgreen/content' {
  const content: import('./types.ts').SiteContent;
  export default content;
}
