import "../src/tool/cli.ts";
