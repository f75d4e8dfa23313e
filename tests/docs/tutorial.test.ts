import { checkExamples } from "../support/doc_examples.ts";
import { read } from "../support/pages.ts";
import { slowTest } from "../support/process.ts";

slowTest("the steps of the tutorial work", () => checkExamples(read("docs/tutorial.md")));
