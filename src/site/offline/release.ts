/** One build of the site, as its service worker knows it. Addresses start from the base. */
export interface Release {
  version: string;
  /** A JSON file whose `version` says which build the host serves now. */
  manifest: string;
  files: string[];
}

/** These are named after their content, so a copy from any build is the right one. */
export const isImmutable = (file: string): boolean =>
  /^_(astro|runner|hidden|media|search)\//.test(file);

/** The team server's routes, which must always reach it. */
export const isServerRoute = (file: string): boolean => /^(api|team|auth)(\/|$)/.test(file);
