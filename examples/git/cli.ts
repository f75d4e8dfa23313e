import { createRouter } from "docroute";
import { mcp } from "docroute/mcp";
import { middleware, options } from "./app.ts";
// Written by `docroute routes examples/git/commands`.
import { commands } from "./commands/routes.gen.ts";

const HEADINGS: (string | undefined)[] = ["Start a repository", "Work on changes", "Share them"];

const revisions = `How to name a commit.

Where a command takes a <revision>, give one of these:

  main      The newest commit of a branch.
  HEAD      The commit that is checked out.
  HEAD~2    Two commits before that.
  4f2a9c1   The start of a commit's hash.

Examples:
  $ twig log --oneline HEAD~2
`;

export const router = createRouter({
  name: "twig",
  version: "1.0.0",
  description: "Twig is a small front end to git.",
  options,
  middleware,
  topics: { revisions },
  // An agent may look, and only at the repository that the server was started for.
  // It gets no -c either, as some config values make git run a program.
  plugins: [mcp({ commands: ["status", "log"], readOnly: ["status", "log"], exclude: ["-C", "-c"] })],
  completion: () => import("docroute/completion"),
  external: () => import("docroute/external"),
  commands: commands.toSorted((a, b) => HEADINGS.indexOf(a.heading) - HEADINGS.indexOf(b.heading)),
});

if (import.meta.main) await router.main();
