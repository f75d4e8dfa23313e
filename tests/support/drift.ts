// Writes a program that compiles only if the type-level reader agrees with the one that runs.
import { createParser } from "../../mod.ts";

export const literal = (value) =>
  value === undefined
    ? "undefined"
    : Array.isArray(value) || typeof value !== "object" || !value
    ? JSON.stringify(value)
    : `{ ${Object.entries(value).map(([key, each]) => `[${JSON.stringify(key)}]: ${literal(each)}`).join(", ")} }`;

/**
 * Each text has `usage`, `runs` (each an `argv`, and maybe `env` and `optionsFirst`), and `mayBeLoose`.
 * Every result must have exactly the inferred keys, and values of the inferred types.
 */
export function driftProgram(texts) {
  const checks = texts.map(({ usage, runs, mayBeLoose }, index) => {
    const parser = createParser(usage).disableHelp();
    const results = runs.map(({ argv, ...options }) => parser.withOptions(options).parse(argv)).filter(({ args }) =>
      args
    );
    const keys = Object.keys(results[0]?.args ?? {}).map((key) => JSON.stringify(key)).join(" | ") || "never";
    return [
      `type Text${index} = ${JSON.stringify(usage)};`,
      ...mayBeLoose ? [] : [`isExact<string extends keyof Args<Text${index}> ? "loose" : "exact">();`],
      ...results.slice(0, 1).map(() => `hasNoOtherKey<Surplus<Args<Text${index}>, ${keys}>>();`),
      ...results.flatMap(({ args, dictionary }) => [
        `fits<Args<Text${index}>>(${literal(args)});`,
        `fits<Dictionary<Text${index}>>(${literal(dictionary)});`,
      ]),
    ].join("\n");
  });
  return `import type { Args, Dictionary } from "docroute";
type Surplus<Values, Keys> = string extends keyof Values ? never : Exclude<keyof Values, Keys>;
declare function isExact<_Verdict extends "exact">(): void;
declare function hasNoOtherKey<_Keys extends never>(): void;
declare function fits<Values>(values: 0 extends 1 & Values ? never : Values): void;
${checks.join("\n")}
`;
}
