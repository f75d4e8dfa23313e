// Each file here is an entry of the npm package, and the build writes its `.js` beside it.
// Bun takes the `.ts` where there is no `.js`, which is what makes `bun add` of a git URL work.
export * from "../mod.ts";
