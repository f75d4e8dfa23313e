// The tests of real processes, on tools that `docroute build` made. The classic call has no router to build.
import { testConfig } from "../programs/config.ts";
import { testCurrentEndings, testEndings } from "../programs/endings.ts";
import { testGitExample } from "../programs/git.ts";
import { testMcp } from "../programs/mcp.ts";
import { testNavalFate } from "../programs/naval_fate.ts";
import { testPastes } from "../programs/pastes.ts";
import { testProbe } from "../programs/probe.ts";
import { testPrompts } from "../programs/prompts.ts";
import { testYard } from "../programs/yard.ts";
import { builtFor } from "../support/built.ts";

const everywhere = builtFor(() => true);

testConfig(everywhere);
testNavalFate(everywhere);
testGitExample(everywhere);
testYard(everywhere);
testMcp(everywhere);
testProbe(everywhere);
testPrompts(everywhere);
testPastes(everywhere);
testEndings(everywhere);
testCurrentEndings(everywhere);
