/** The built-ins that are faces of the kernel. `../node/modules.ts` lists the others. */
export const CORE_MODULES: Record<string, string> = {
  async_hooks: 'async-hooks.ts',
  console: 'console.ts',
  module: 'module.ts',
  perf_hooks: 'perf-hooks.ts',
  timers: 'timers.ts',
  vm: 'vm.ts',
};
