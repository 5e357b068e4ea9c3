export const list = [1, 2];
export class Dock { count() { return 1; } static make() { return new Dock(); } }
export const load = async () => 'real';
