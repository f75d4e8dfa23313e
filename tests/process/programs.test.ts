import { testClassicCall } from "../programs/classic.ts";
import { testConfig } from "../programs/config.ts";
import { testCurrentEndings, testEndings } from "../programs/endings.ts";
import { testGitExample } from "../programs/git.ts";
import { testNavalFate } from "../programs/naval_fate.ts";
import { testProbe } from "../programs/probe.ts";
import { testPrompts } from "../programs/prompts.ts";
import { testYard } from "../programs/yard.ts";
import { fromSource } from "../support/runtimes.ts";

testClassicCall(fromSource);
testConfig(fromSource);
testNavalFate(fromSource);
testGitExample(fromSource);
testYard(fromSource);
testProbe(fromSource);
testPrompts(fromSource);
testEndings(fromSource);
testCurrentEndings(fromSource);
