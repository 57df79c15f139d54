// Raymond Hill's sweep, which is `voronoi` on npm, for `beachline grade`: reads `x y` lines, and prints the edges inside
// a box, and the box. Run it from the folder in which the package is installed.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";

const Voronoi = createRequire(`${process.cwd()}/`)("voronoi");

const points = readFileSync(0, "utf8").trim().split("\n").map((line) => line.split(" ").map(Number));
const xs = points.map(([x]) => x);
const ys = points.map(([, y]) => y);
const [left, right, bottom, top] = [Math.min(...xs), Math.max(...xs), Math.min(...ys), Math.max(...ys)];
const margin = 2 * Math.max(right - left, top - bottom) || 1;

// Its y points down, so its top is the lower number.
const box = { xl: left - margin, xr: right + margin, yt: bottom - margin, yb: top + margin };
const diagram = new Voronoi().compute(points.map(([x, y]) => ({ x, y })), box);
for (const { va, vb } of diagram.edges) {
  console.log([va.x, va.y, vb.x, vb.y].join(" "));
}
