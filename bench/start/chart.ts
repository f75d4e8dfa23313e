const ROW = 22;
const PANEL = 360;

/** An SVG with one panel of bars for each runtime. `panels` maps a title to `[label, milliseconds]` pairs. */
export function drawChart(panels) {
  const entries = Object.entries(panels);
  const longest = Math.max(...entries.flatMap(([, bars]) => bars.map(([, ms]) => ms)));
  const height = 60 + ROW * entries[0][1].length;
  const shapes = entries.flatMap(([title, bars], panel) => {
    const left = panel * PANEL + 90;
    return [
      `<text x="${left}" y="24" font-weight="bold">${title}: cold path in ms, less is better</text>`,
      ...bars.toSorted((a, b) => a[1] - b[1]).flatMap(([label, ms], row) => {
        const [top, width] = [40 + row * ROW, Math.round(ms / longest * 210)];
        return [
          `<text x="${left - 8}" y="${top + 12}" text-anchor="end">${label}</text>`,
          `<rect x="${left}" y="${top}" width="${width}" height="15" fill="${
            label === "docroute" ? "#0969da" : "#afb8c1"
          }"/>`,
          `<text x="${left + width + 6}" y="${top + 12}">${ms.toFixed(1)}</text>`,
        ];
      }),
    ];
  });
  const size = `width="${PANEL * entries.length}" height="${height}"`;
  return `<svg xmlns="http://www.w3.org/2000/svg" ${size} font-family="sans-serif" font-size="12">
<rect ${size} fill="white"/>
${shapes.join("\n")}
</svg>
`;
}
