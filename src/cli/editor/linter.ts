// The part of ESLint's interface for plugins that we use. oxlint, `bun lint` and `deno lint` follow it.

/** @internal From one UTF-16 offset of the source up to another. */
export type Range = [number, number];

/** @internal Gives the changes of a fix. */
export type FixFunction = <Change>(fixer: { replaceTextRange(range: Range, text: string): Change }) => Change[];

/** @internal Lines start at 1, and columns at 0. */
export interface Point {
  line: number;
  column: number;
}

/** @internal Deno reads `range`, and the others read `loc`. */
export interface Problem {
  message: string;
  range: Range;
  loc: { start: Point; end: Point };
  fix?: FixFunction;
  suggest?: { desc: string; fix: FixFunction }[];
}

/** @internal What a linter tells a rule about one file. */
export interface RuleContext {
  filename: string;
  sourceCode: { text: string };
  /** Deno has none. */
  options?: readonly unknown[];
  report(problem: Problem): void;
}

/** @internal One check that a linter can run. */
export interface Rule {
  meta: { type: "problem" | "suggestion"; docs: { description: string }; fixable: "code"; hasSuggestions: true };
  create(context: RuleContext): { Program(): void };
}

/**
 * A plugin in the form that ESLint, oxlint, `bun lint` and `deno lint` all accept. Deno reads its `name`, and the
 * others read its `meta`.
 * @opaque
 * @internal
 */
export interface LintPlugin {
  name: string;
  meta: { name: string; version: string };
  rules: { usage: Rule; notes: Rule };
}
