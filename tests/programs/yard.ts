import assert from "node:assert/strict";
import { run, succeed, writeFiles } from "../support/process.ts";
import { RUNTIMES } from "../support/runtimes.ts";

export function testYard(onEach) {
  onEach(RUNTIMES, "the yard example does real work", "examples/yard/cli.ts", (tool, cwd) => {
    const yard = (line) => succeed([...tool, ...line.split(" ")], { cwd });
    assert.match(run([...tool, "compose", "list"], { cwd }).stderr, /yard.json does not exist/);
    yard("init");
    assert.equal(yard("compose -p shop run -p 8080 greet"), "Hello from shop on port 8080\n");
    assert.equal(yard("compose logs greet --project=shop"), "Hello from shop on port 8080\n");
    assert.equal(yard("compose logs greet"), "");
    writeFiles(cwd, { "more.json": '{ "fail": ["sh", "-c", "exit 7"] }' });
    assert.equal(
      yard("compose -f yard.json -f more.json -p shop ls"),
      "greet\thas run\ndate\thas not run\nfail\thas not run\n",
    );
    assert.equal(run([...tool, ..."compose -f more.json run fail".split(" ")], { cwd }).code, 7);
    assert.equal(yard("compose exec printf [%s] -q --help -- -p"), "[-q][--help][--][-p]");
    assert.equal(run([...tool, ..."compose -p ../up ls".split(" ")], { cwd }).code, 2);
    assert.equal(yard("compose ls --show program,name"), "sh\tgreet\ndate\tdate\n");
    assert.equal(yard("compose ls --json=program"), '[{"program":"sh"},{"program":"date"}]\n');
    writeFiles(cwd, {
      "odd.json": '{ "show": ["sh", "-c", "echo $A $B; ls"], "hang": ["sleep", "1000"] }',
      "inner/only.txt": "",
    });
    assert.equal(yard("compose -f odd.json run -e A=1 -e B=x=y -w inner -t 1h show"), "1 x=y\nonly.txt\n");
    assert.equal(run([...tool, ..."compose -f odd.json run -t 1ms hang".split(" ")], { cwd }).code, 124);
    writeFiles(cwd, { "yard.config.json": '{ "compose": { "project": "farm", "run": { "publish": 81 } } }' });
    assert.equal(yard("compose run greet"), "Hello from farm on port 81\n");
  });
}
