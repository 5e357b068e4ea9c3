// Jest's default resolver is a native add-on. This gives jest-resolve the same interface.
import { resolveModule, type ResolveOptions } from '../session/resolve-module.ts';

export class ResolverFactory {
  #options: ResolveOptions;

  constructor(options: ResolveOptions) {
    this.#options = options;
  }
  cloneWithOptions(options: ResolveOptions): ResolverFactory {
    return new ResolverFactory(options);
  }
  clearCache(): void {}
  sync(folder: string, specifier: string): { path?: string; error?: string } {
    const path = resolveModule(folder, specifier, this.#options);
    return path ? { path } : { error: `Cannot find module '${specifier}'` };
  }
}
