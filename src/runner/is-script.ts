export const isScript = (file: string): boolean => /\.[cm]?[jt]sx?$/.test(file);
