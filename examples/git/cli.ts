import { createRouter } from "docroute";
import { middleware, options, schema } from "./app.ts";

const start = "Start a repository";
const work = "Work on changes";
const share = "Share them";

export const router = createRouter({
  name: "twig",
  version: "1.0.0",
  description: "Twig is a small front end to git.",
  options,
  schema,
  middleware,
  completion: () => import("docroute/completion"),
  external: () => import("docroute/external"),
  commands: [
    { name: "init", heading: start, summary: "Make an empty repository.", load: () => import("./commands/init.ts") },
    { name: "clone", heading: start, summary: "Copy a repository.", load: () => import("./commands/clone.ts") },
    {
      name: "add",
      heading: work,
      summary: "Stage files for the next commit.",
      load: () => import("./commands/add.ts"),
    },
    {
      name: "commit",
      aliases: ["ci"],
      heading: work,
      summary: "Record what is staged.",
      load: () => import("./commands/commit.ts"),
    },
    {
      name: "status",
      aliases: ["st"],
      heading: work,
      summary: "Show what has changed.",
      load: () => import("./commands/status.ts"),
    },
    { name: "log", heading: work, summary: "Show past commits.", load: () => import("./commands/log.ts") },
    {
      name: "branch",
      heading: work,
      summary: "List, make or delete branches.",
      load: () => import("./commands/branch.ts"),
    },
    {
      name: "checkout",
      aliases: ["co"],
      heading: work,
      summary: "Switch branches, or restore files.",
      load: () => import("./commands/checkout.ts"),
    },
    { name: "push", heading: share, summary: "Send commits to a remote.", load: () => import("./commands/push.ts") },
    { name: "remote", heading: share, summary: "List the remotes.", load: () => import("./commands/remote.ts") },
    { name: "remote add", heading: share, summary: "Add a remote.", load: () => import("./commands/remote/add.ts") },
    {
      name: "remote remove",
      aliases: ["remote rm"],
      heading: share,
      summary: "Forget a remote.",
      load: () => import("./commands/remote/remove.ts"),
    },
    {
      name: "remote set-url",
      heading: share,
      summary: "Change where a remote is.",
      load: () => import("./commands/remote/set_url.ts"),
    },
  ],
});

if (import.meta.main) await router.main();
