import { slowTest, succeed } from "../support/process.ts";

slowTest("the README's picture shows what the examples print", () => {
  succeed(["node", "scripts/draw_help.js", "--check"]);
});
