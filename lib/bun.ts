// The entry for Bun. The build writes `bun.js` and its parts beside it.
export * from "../mod.ts";
