import { testClassicCall } from "../programs/classic.ts";
import { testConfig } from "../programs/config.ts";
import { testCurrentEndings, testEndings } from "../programs/endings.ts";
import { testGitExample } from "../programs/git.ts";
import { testNavalFate } from "../programs/naval_fate.ts";
import { testProbe } from "../programs/probe.ts";
import { testPrompts } from "../programs/prompts.ts";
import { testYard } from "../programs/yard.ts";
import { fromPackage } from "../support/runtimes.ts";

testClassicCall(fromPackage);
testConfig(fromPackage);
testNavalFate(fromPackage);
testGitExample(fromPackage);
testYard(fromPackage);
testProbe(fromPackage);
testPrompts(fromPackage);
testEndings(fromPackage);
testCurrentEndings(fromPackage);
