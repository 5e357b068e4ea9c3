import type { AstroIntegration } from 'astro';

const PAGES = ['account', 'dashboard', 'door'];

/** Adds the team's pages, which a static site does not have. */
export const teamPages: AstroIntegration = {
  name: 'redgreen-team',
  hooks: {
    'astro:config:setup': ({ injectRoute }) => {
      for (const page of PAGES) {
        injectRoute({ pattern: `/team/${page}`, entrypoint: `./src/team/pages/${page}.astro` });
      }
    },
  },
};
