// Written by the build. Bun loads this file only in a copy of the package that has not been built.
export * from "../lib/lint.ts";
export { default } from "../lib/lint.ts";
