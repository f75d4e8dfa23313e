import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "./process.ts";

export const PAGES = [
  "README.md",
  "CONTRIBUTING.md",
  ...readdirSync(join(root, "docs")).filter((name) => name.endsWith(".md")).map((name) => `docs/${name}`),
];

export const read = (file) => readFileSync(join(root, file), "utf8");
