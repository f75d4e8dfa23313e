// Shows which small faults the quick tests would miss: deno run -A scripts/mutate.js <seed> <count> [<number>...]
//
// It picks <count> one-line changes ("mutants") at random and tries each in a temporary copy of the project. The same
// seed picks the same mutants as long as the source is the same. With numbers, only those mutants are tried again.
// A mutant that survives shows a missing test, unless it does not change what the code does.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { stripTypeScriptTypes } from "node:module";
import { tmpdir } from "node:os";
import { join, relative } from "node:path";
import process from "node:process";
import { fileURLToPath } from "node:url";
import { parseAst } from "rollup/parseAst";

const ROOT = fileURLToPath(new URL("..", import.meta.url));
const FOLDERS = ["src/match", "src/dispatch", "src/plugins/config"];

const bothWays = (pairs) => new Map(pairs.flatMap(([a, b]) => [[a, b], [b, a]]));
const OPERATORS = bothWays([["===", "!=="], ["<", "<="], [">", ">="], ["&&", "||"], ["+", "-"]]);
const METHODS = bothWays([["some", "every"], ["startsWith", "endsWith"], ["min", "max"], ["push", "unshift"]]);
const DROPPED_STATEMENTS = ["Expression", "If", "ForOf", "Break", "Continue", "Throw"].map((is) => `${is}Statement`);

/** The types are replaced with spaces, so a position in the tree is also a position in the source. */
const parse = (source) => parseAst(stripTypeScriptTypes(source));

/** Each node of a syntax tree, apart from the names of imported modules. */
function* nodesIn(node) {
  yield node;
  for (const [key, value] of Object.entries(node)) {
    for (const child of [value].flat()) {
      if (key !== "source" && typeof child?.type === "string") yield* nodesIn(child);
    }
  }
}

/** The change that suits a node, if any does, as a range of the source and the text to put there. */
function editOf(node, source) {
  const { type, start, end, operator, value, property } = node;
  if (DROPPED_STATEMENTS.includes(type)) return { start, end, text: ";" };
  if (type === "UnaryExpression" && operator === "!") return { start, end: start + 1, text: "" };
  if (type === "BinaryExpression" || type === "LogicalExpression") {
    const at = source.indexOf(operator, node.left.end);
    if (operator === "??") return { start: at, end, text: "" };
    if (OPERATORS.has(operator)) return { start: at, end: at + operator.length, text: OPERATORS.get(operator) };
  }
  if (type === "MemberExpression" && !node.computed && METHODS.has(property.name)) {
    return { start: property.start, end: property.end, text: METHODS.get(property.name) };
  }
  if (type === "Literal") {
    if (typeof value === "boolean") return { start, end, text: String(!value) };
    if (typeof value === "number") return { start, end, text: String(value + 1) };
    if (typeof value === "string") return { start, end, text: value ? '""' : '"x"' };
  }
}

function mutantsOf(file) {
  const source = readFileSync(join(ROOT, file), "utf8");
  return [...nodesIn(parse(source))]
    .map((node) => editOf(node, source))
    .filter((edit) => edit && !source.slice(edit.start, edit.end).includes("\n"))
    .map(({ start, end, text }) => ({
      file,
      source,
      changed: source.slice(0, start) + text + source.slice(end),
      line: source.slice(0, start).split("\n").length,
      id: `${file} ${start} ${end}`,
    }));
}

function filesIn(folders, ending) {
  return folders.flatMap((folder) =>
    readdirSync(join(ROOT, folder), { recursive: true })
      .filter((name) => name.endsWith(ending))
      .map((name) => join(folder, name))
  ).sort();
}

/** Sorting by a hash gives each mutant the same chance, and needs no generator of random numbers. */
function shuffled(mutants, seed) {
  return mutants
    .map((mutant) => ({ ...mutant, hash: createHash("sha256").update(`${seed} ${mutant.id}`).digest("hex") }))
    .sort((a, b) => a.hash < b.hash ? -1 : 1);
}

function copyProject(copy) {
  const isWanted = (path) => ![".git", "node_modules"].includes(relative(ROOT, path));
  cpSync(ROOT, copy, { recursive: true, filter: isWanted });
  symlinkSync(join(ROOT, "node_modules"), join(copy, "node_modules"));
}

/** Bun's own limit for a test is lifted, so that a busy machine does not seem to catch a mutant. */
function runTests(copy, file, timeout) {
  const words = ["test", "--bail", `--timeout=${timeout}`, `./${file}`];
  const options = { cwd: copy, stdio: "ignore", timeout, killSignal: "SIGKILL" };
  const started = Date.now();
  const { status } = spawnSync(join(ROOT, "node_modules/.bin/bun"), words, options);
  return { file, passed: status === 0, ms: Date.now() - started };
}

/** Runs each file of the quick tests on the unchanged source, to see that it passes and how long it takes. */
function timeTests(copy) {
  const folders = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8")).config.quick.split(" ");
  const runs = filesIn(folders, ".test.ts").map((file) => runTests(copy, file, 120_000));
  const failed = runs.find((run) => !run.passed);
  if (failed) throw new Error(`${failed.file} fails without any mutant`);
  return runs;
}

/** Test files come sooner if they are quick, and if they share folders with the changed file. */
function likeliestFirst(runs, changedFile) {
  const folders = changedFile.split("/").slice(1, -1);
  const cost = ({ file, ms }) => ms / 6 ** folders.filter((folder) => file.includes(`/${folder}/`)).length;
  return runs.toSorted((a, b) => cost(a) - cost(b));
}

/** Says how the tests caught a mutant, or gives `undefined` if they did not. */
function tryMutant(copy, { file, source, changed }, runs) {
  // This throws if the change broke the syntax, which any test would seem to catch.
  parse(changed);
  writeFileSync(join(copy, file), changed);
  try {
    for (const usual of likeliestFirst(runs, file)) {
      const limit = usual.ms * 5 + 5000;
      const { passed, ms } = runTests(copy, usual.file, limit);
      if (!passed) return `${usual.file} ${ms < limit ? "fails" : "does not end"}`;
    }
  } finally {
    writeFileSync(join(copy, file), source);
  }
}

const [seed, count, ...chosen] = process.argv.slice(2).map(Number);
if (![seed, count, ...chosen].every((number) => Number.isInteger(number) && number >= 0)) {
  console.error("Usage: deno run -A scripts/mutate.js <seed> <count> [<number>...]");
  process.exit(2);
}

const possible = filesIn(FOLDERS, ".ts").flatMap(mutantsOf);
const mutants = shuffled(possible, seed).slice(0, count)
  .map((mutant, index) => ({ ...mutant, number: index + 1 }))
  .filter(({ number }) => chosen.length === 0 || chosen.includes(number));

const copy = mkdtempSync(join(tmpdir(), "docroute-mutants-"));
try {
  copyProject(copy);
  const runs = timeTests(copy);
  let caught = 0;
  for (const mutant of mutants) {
    const how = tryMutant(copy, mutant, runs);
    if (how) caught++;
    const lineOf = (text) => text.split("\n")[mutant.line - 1].trim();
    console.log(`${mutant.number}. ${mutant.file}:${mutant.line} ${how ? `caught: ${how}` : "SURVIVED"}`);
    console.log(`  - ${lineOf(mutant.source)}\n  + ${lineOf(mutant.changed)}`);
  }
  console.log(`Caught ${caught} of ${mutants.length}, picked from ${possible.length} with seed ${seed}.`);
} finally {
  rmSync(copy, { recursive: true });
}
