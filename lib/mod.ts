// The build makes one entry of the package from each file of this folder, so the main entry needs a file here too.
export * from "../mod.ts";
