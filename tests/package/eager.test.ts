import assert from "node:assert/strict";
import { test } from "node:test";
import MagicString from "magic-string";
import { parseAst } from "rollup/parseAst";
import { compileEagerly } from "../../scripts/build/eager.js";
import { functionsIn } from "../../scripts/build/functions.js";

// With no spaces to spare, as the build gives it.
const AWKWARD = `const seen=[early(),early.name,early.length];let shadowed="outer";
function early(a,b){return inner()+typeof inner;function inner(){return inner.name}}
{function shadowed(){}seen.push(typeof shadowed)}seen.push(shadowed)
function*count(){yield 1}(seen).push(...count());
const arrow=a=>b=>({a,b}),object={method(){return 1},get field(){return 2}};
class Thing{static make=()=>new Thing;size(){return 3}}
seen.push(arrow.name,arrow(1)(2),object.method(),object.field,Thing.make().size());return seen`;

test("eager compiling changes no result, whichever functions a profile chooses", () => {
  const source = `(function(){"use strict";return(()=>{${AWKWARD}})()})()`;
  const evaluate = (code) => new Function(`return ${code}`)();
  const program = parseAst(source);
  const offsets = [...functionsIn(program)].map(({ node }) => node.start);
  const outputs = new Set();
  for (let choice = 0; choice < 2 ** offsets.length; choice++) {
    const code = new MagicString(source);
    compileEagerly(code, program, new Set(offsets.filter((_, index) => choice >> index & 1)));
    assert.deepEqual(evaluate(code), evaluate(source), `${code}`);
    outputs.add(`${code}`);
  }
  assert.ok(outputs.size >= 256, `${outputs.size}`);
});

test("eager compiling refuses a module that could be in an import circle", () => {
  const source = 'import "./other.js"; function f() {}';
  assert.throws(() => compileEagerly(new MagicString(source), parseAst(source), new Set()), /no static import/);
});
