// The headline grids as shaded cells, then the headline cases as bars on a logarithmic scale.
// Chart libraries need a DOM, or weigh megabytes.
import type { GridResult } from "../grids/grid.js";
import {
  bestOf,
  type Figure,
  isLost,
  type Report,
  type Result,
  titleOf,
} from "../harness/result.js";
import { formatRatio, formatSize, formatSummary } from "./format.js";

const TITLE = "How many times as fast shortfold is";

// In pixels.
const WIDTH = 840;
const MARGIN = 16;
const HEADER = 56;
const PLOT = { left: 250, right: 620 };
const BAR = 16;
const PADDING = 7;
const CELLS = { data: 330, left: 480, height: 20 };

/** The chart has its own background, since a page's theme need not be the system's. */
const STYLE = `
text { font: 12px system-ui, "Segoe UI", Helvetica, Arial, sans-serif; fill: #1f2328 }
.title { font-size: 16px; font-weight: 600 } .case { font-size: 13px } .note { fill: #59636e }
.part { font-size: 14px; font-weight: 600 } .code { font-family: ui-monospace, Menlo, Consolas, monospace }
.page { fill: #ffffff } .grid { stroke: #d1d9e0 } .even { stroke: #59636e }
.won { fill: #0969da } .lost { fill: #d4600a }
@media (prefers-color-scheme: dark) {
  text { fill: #f0f6fc } .note { fill: #9198a1 }
  .page { fill: #0d1117 } .grid { stroke: #3d444d } .even { stroke: #9198a1 }
  .won { fill: #4493f8 } .lost { fill: #f0883e }
}`;

type Scale = (ratio: number) => number;

export function formatChart({ machine, grids, results }: Report): string {
  const marks: string[] = [];
  let y = HEADER;
  for (const grid of grids) if (grid.headline) y = drawGrid(grid, marks, y);
  y = drawBars(results, marks, y);

  const height = y + MARGIN;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${height}" viewBox="0 0 ${WIDTH} ${height}" role="img">`,
    `<title>${TITLE}</title>`,
    `<style>${STYLE}\n</style>`,
    `<rect class="page" width="${WIDTH}" height="${height}" rx="6"/>`,
    text("title", MARGIN, 28, TITLE),
    text("note", MARGIN, 48, `Below 1×, in orange, we lose. ${machine}`),
    ...marks,
    "</svg>\n",
  ].join("\n");
}

/** Adds to `marks` from `top` down, and returns where it ends. */
function drawGrid(grid: GridResult, marks: string[], top: number): number {
  const width = Math.floor((WIDTH - MARGIN - CELLS.left) / grid.sizes.length);
  const left = (column: number): number => CELLS.left + column * width;
  let y = top + 70;
  marks.push(
    text("part", MARGIN, top + 24, `${titleOf(grid)}, all in one process`),
    text("note", MARGIN, top + 42, formatSummary(grid)),
    ...grid.sizes.map((size, i) => text("note", left(i + 0.5), y - 6, formatSize(size), "middle")),
  );
  for (const { call, data, ratios } of grid.rows) {
    marks.push(
      text("code", MARGIN, y + 14, call),
      text("note", CELLS.data + MARGIN, y + 14, data),
      ...ratios.flatMap((ratio, i) => cell(ratio, left(i), y, width)),
    );
    y += CELLS.height;
  }
  return y;
}

/** The shade deepens up to a factor of four either way. */
function cell(ratio: number, x: number, y: number, width: number): string[] {
  const shade = (0.12 + 0.24 * Math.min(2, Math.abs(Math.log2(ratio)))).toFixed(2);
  return [
    `<rect class="${isLost({ ratio }) ? "lost" : "won"}" x="${x + 1}" y="${y + 1}" width="${width - 2}" height="${CELLS.height - 2}" opacity="${shade}"/>`,
    text("peer", x + width / 2, y + 14, formatRatio(ratio), "middle"),
  ];
}

/** Adds to `marks` from `top` down, and returns where it ends. */
function drawBars(results: Result[], marks: string[], top: number): number {
  const rows = results.flatMap((result) =>
    result.headline ? [{ label: result.headline, peers: peersShown(result) }] : [],
  );
  if (rows.length === 0) return top;
  const powers = rows.flatMap(({ peers }) => peers.map(({ ratio }) => Math.log2(ratio)));
  const [low, high] = [Math.min(-1, ...powers), Math.max(1, ...powers)];
  const x: Scale = (ratio) =>
    Math.round(PLOT.left + ((Math.log2(ratio) - low) / (high - low)) * (PLOT.right - PLOT.left));

  const axis = top + 64;
  marks.push(
    text("part", MARGIN, top + 34, "Large inputs, on a logarithmic scale"),
    ...ticks(low, high).map((tick) => text("note", x(tick), axis - 8, formatRatio(tick), "middle")),
  );
  let y = axis;
  for (const { label, peers } of rows) {
    const height = peers.length * BAR + 2 * PADDING;
    marks.push(
      line("grid", MARGIN, y, WIDTH - MARGIN, y),
      text("case", MARGIN, y + height / 2 + 4, label),
      ...peers.flatMap((peer, i) => bar(peer, x, y + PADDING + i * BAR)),
    );
    y += height;
  }
  marks.push(line("even", x(1), axis, x(1), y));
  return y;
}

/** The hardest to beat of each role. */
function peersShown({ figures }: Result): Figure[] {
  return (["baseline", "library", "numpy"] as const).flatMap((role) => bestOf(figures, role) ?? []);
}

/** The powers of four between two powers of two. */
function ticks(low: number, high: number): number[] {
  const ratios: number[] = [];
  for (let power = Math.ceil(low / 2); 2 * power <= high; power++) ratios.push(4 ** power);
  return ratios;
}

function bar(peer: Figure, x: Scale, top: number): string[] {
  const [left, right] = [x(Math.min(1, peer.ratio)), x(Math.max(1, peer.ratio))];
  return [
    `<rect class="${isLost(peer) ? "lost" : "won"}" x="${left}" y="${top + 2}" width="${right - left}" height="${BAR - 4}"/>`,
    text("peer", right + 6, top + BAR - 4, `${formatRatio(peer.ratio)} ${peer.name}`),
  ];
}

function line(style: string, x1: number, y1: number, x2: number, y2: number): string {
  return `<line class="${style}" x1="${x1}" y1="${y1}" x2="${x2}" y2="${y2}"/>`;
}

function text(style: string, x: number, y: number, content: string, anchor = "start"): string {
  const escaped = content.replaceAll("&", "&amp;").replaceAll("<", "&lt;");
  return `<text class="${style}" x="${x}" y="${y}" text-anchor="${anchor}">${escaped}</text>`;
}
