// The tests of real processes, on tools that `docroute build` made. The classic call has no router to build.
import { testConfig } from "../programs/config.ts";
import { testCurrentEndings, testEndings } from "../programs/endings.ts";
import { testGitExample } from "../programs/git.ts";
import { testMcp } from "../programs/mcp.ts";
import { testNavalFate } from "../programs/naval_fate.ts";
import { testOutput } from "../programs/output.ts";
import { testPastes } from "../programs/pastes.ts";
import { testProbe } from "../programs/probe.ts";
import { testPrompts } from "../programs/prompts.ts";
import { testYard } from "../programs/yard.ts";
import { fromBuild } from "../support/built.ts";

testConfig(fromBuild);
testNavalFate(fromBuild);
testGitExample(fromBuild);
testYard(fromBuild);
testMcp(fromBuild);
testOutput(fromBuild);
testProbe(fromBuild);
testPrompts(fromBuild);
testPastes(fromBuild);
testEndings(fromBuild);
testCurrentEndings(fromBuild);
