// Draws docs/help.svg from what the examples really print: node scripts/draw_help.js [--check]
import { spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import process from "node:process";

const FILE = "docs/help.svg";
const PANELS = [
  [["twig", "git", "--help"]],
  [["yard", "yard", "compose run --help"], ["yard", "yard", "compose -p shop run --pubilsh 80 greet"]],
];
const STYLES = {
  1: 'font-weight="bold" fill="#fff"',
  2: 'fill="#8b949e"',
  31: 'fill="#ff7b72"',
  32: 'fill="#7ee787"',
  33: 'fill="#e3b341"',
  36: 'fill="#79c0ff"',
};
const [FONT_SIZE, CELL_WIDTH, CELL_HEIGHT, MARGIN] = [12, 7.3, 16, 14];

function linesOf([name, example, words]) {
  const { stdout, stderr, error } = spawnSync(
    "node_modules/.bin/bun",
    [`examples/${example}/cli.ts`, ...words.split(" ")],
    { encoding: "utf8", env: { PATH: process.env.PATH, FORCE_COLOR: "1" } },
  );
  if (error) throw error;
  return [`\x1b[2m$\x1b[0m ${name} ${words}`, ...(stdout + stderr).split("\n")];
}

// deno-lint-ignore no-control-regex
const COLOURED = /\x1b\[(\d+)m(.*?)\x1b\[0m/g;

function markUp(line) {
  const text = line.replace(/[&<>]/g, (character) => `&#${character.charCodeAt(0)};`);
  return text.replace(COLOURED, (_, code, inside) => `<tspan ${STYLES[code]}>${inside}</tspan>`);
}

const panels = PANELS.map((runs) => runs.flatMap(linesOf));
let left = MARGIN;
const texts = panels.flatMap((lines) => {
  const x = left;
  left += Math.ceil(Math.max(...lines.map((line) => line.replace(COLOURED, "$2").length)) * CELL_WIDTH) + 2 * MARGIN;
  return lines.flatMap((line, row) =>
    line
      ? `<text x="${x}" y="${MARGIN + FONT_SIZE + row * CELL_HEIGHT}" xml:space="preserve">${markUp(line)}</text>`
      : []
  );
});
const size = `width="${left - MARGIN}" height="${
  MARGIN + Math.max(...panels.map(({ length }) => length)) * CELL_HEIGHT
}"`;
const font = `font-family="DejaVu Sans Mono, Menlo, Consolas, monospace" font-size="${FONT_SIZE}"`;
const svg = `<svg xmlns="http://www.w3.org/2000/svg" ${size} ${font} fill="#c9d1d9">
<rect ${size} rx="6" fill="#0d1117"/>
${texts.join("\n")}
</svg>
`;

if (!process.argv.includes("--check")) writeFileSync(FILE, svg);
else if (readFileSync(FILE, "utf8") !== svg) throw new Error(`${FILE} is stale; run node scripts/draw_help.js`);
