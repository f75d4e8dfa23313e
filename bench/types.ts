// What the inferred types cost the compiler, over an empty import of docroute.
import { instantiationsOf, PROGRAMS } from "../tests/support/type_cost.ts";
import { printTable } from "./support.ts";

const rows = [];
for (const { name, program, most } of PROGRAMS) {
  rows.push([name, (await instantiationsOf(program)).toLocaleString("en"), most.toLocaleString("en")]);
}
printTable(["Program", "Instantiations", "CI's limit"], rows);
