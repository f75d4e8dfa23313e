// A tool in the shape of `docker compose`, for plain scripts. Try: yard init; yard compose run -p 8080 greet
import { createRouter } from "docroute";
import { config } from "docroute/config";
import { prompts } from "docroute/prompts";
import { options } from "./app.ts";
// Written by `docroute routes examples/yard/commands`.
import { commands } from "./commands/routes.gen.ts";

const files = `The format of yard.json.

It maps each service to a program and its arguments. No shell reads them.

  { "greet": ["sh", "-c", "echo Hello on port $PORT"] }

A service gets YARD_PROJECT, and PORT if one is published. What it prints is
kept under .yard, beside the first file.

Options that you always type can go into yard.config.json:

  { "compose": { "project": "shop", "run": { "publish": 8080 } } }
`;

export const router = createRouter({
  name: "yard",
  version: "1.0.0",
  description: "Yard runs a project's named scripts, and keeps their output.",
  options,
  topics: { files },
  footer: `Examples:
  $ yard init
  $ yard compose -p shop run -p 8080 greet
`,
  completion: () => import("docroute/completion"),
  plugins: [config({ files: ["yard.config.json", { user: "yard/config.json" }] }), prompts()],
  commands,
});

if (import.meta.main) await router.main();
