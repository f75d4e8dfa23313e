// Written by the build. Bun loads this file only in a copy of the package that has not been built.
export * from "../lib/output.ts";
