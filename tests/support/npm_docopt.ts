// npm's docopt replaces these two with its own, which take quadratic time. On Bun, all later suites would get them.
const { startsWith, endsWith } = String.prototype;
export const { docopt } = await import("docopt");
Object.assign(String.prototype, { startsWith, endsWith });
