import react from '@astrojs/react';

/**
 * Use `redgreen dev` and `redgreen build`, which add the course to these settings.
 * @type {import('astro').AstroUserConfig}
 */
export default {
  srcDir: './src/site',
  integrations: [react()],
  trailingSlash: 'ignore',
  // Keeps the space between inline elements that stand on separate lines.
  compressHTML: true,
  devToolbar: { enabled: false },
};
