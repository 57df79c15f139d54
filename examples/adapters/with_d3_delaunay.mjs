// d3-delaunay's Voronoi diagram, for `beachline grade`: reads `x y` lines, and prints the edges inside a box.
// Run it from the folder in which the package is installed.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { pathToFileURL } from "node:url";

const require = createRequire(`${process.cwd()}/`);
const { Delaunay } = await import(pathToFileURL(require.resolve("d3-delaunay")));

const points = readFileSync(0, "utf8").trim().split("\n").map((line) => line.split(" ").map(Number));
const xs = points.map(([x]) => x);
const ys = points.map(([, y]) => y);
const [left, right, bottom, top] = [Math.min(...xs), Math.max(...xs), Math.min(...ys), Math.max(...ys)];
const margin = 2 * Math.max(right - left, top - bottom) || 1;

let pen;
Delaunay.from(points)
  .voronoi([left - margin, bottom - margin, right + margin, top + margin])
  .render({
    moveTo: (x, y) => (pen = [x, y]),
    lineTo: (x, y) => console.log([...pen, x, y].join(" ")),
  });
