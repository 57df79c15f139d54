// @ts-check
// Times a sweep of many shapes in Chromium and on the desktop, by turns. It is no part of CI:
//
//     web/build && cargo build --release
//     BEACHLINE=target/release/beachline node web/tests/speed.js

import { writeFileSync } from "node:fs";
import { join } from "node:path";

import { browserTest, desktop, scratchFolder } from "./harness.js";
import { dropFile, waitForTitle, workerOf } from "./work.js";

const SHAPE_COUNT = 20_000;
const ROUNDS = 5;
/** How far the key R turns the sweep line, in degrees. */
const TURN = 15;
const SMALL_WINDOW = { viewport: { width: 960, height: 600 }, deviceScaleFactor: 0.5 };

/** Lehmer's generator, so that each run has the same scenes. */
let seed = 1;
function random() {
  seed = (seed * 48_271) % 2_147_483_647;
  return seed / 2_147_483_647;
}

/** @type {Record<string, ((x: number, y: number) => string)[]>} */
const SCENES = {
  points: [(x, y) => `Point(at: (${x}, ${y}))`],
  "points, segments and circles": [
    (x, y) => `Point(at: (${x}, ${y}))`,
    (x, y) => `Segment(from: (${x}, ${y}), to: (${x + 2 * random() - 1}, ${y + 2 * random() - 1}))`,
    (x, y) => `Circle(center: (${x}, ${y}), radius: ${0.2 + random()})`,
  ],
};

/** @param {() => unknown} work */
function seconds(work) {
  const start = performance.now();
  work();
  return (performance.now() - start) / 1000;
}

/** Runs in the worker, and notes how long each sweep takes there. That leaves out the slow drawing in software. */
function timeSweeps() {
  const scope = /** @type {any} */ (self);
  const post = scope.postMessage.bind(scope);
  /** @type {number | undefined} */
  let start;
  scope.postMessage = (/** @type {any} */ message, /** @type {any} */ options) => {
    if (message.kind === "jobStarted") {
      start = message.words === "Computing the diagram" ? performance.now() : undefined;
    } else if (message.kind === "jobEnded" && start !== undefined) {
      scope.sweepSeconds = (performance.now() - start) / 1000;
    }
    post(message, options);
  };
}

for (const [name, kinds] of Object.entries(SCENES)) {
  const side = 2 * Math.sqrt(SHAPE_COUNT);
  const shapes = Array.from({ length: SHAPE_COUNT }, (_, index) =>
    kinds[index % kinds.length](side * random(), side * random()),
  );

  browserTest(
    `${SHAPE_COUNT} ${name}`,
    async (tab) => {
      const folder = scratchFolder();
      const scene = join(folder, "scene.ron");
      const text = `Scene(version: 1, shapes: [${shapes.join(",\n")}])`;
      writeFileSync(scene, text);
      await tab.open("#lesson=1");
      await dropFile(tab, "scene.ron", text);
      await waitForTitle(tab, "scene.ron - Beachline");
      await tab.press("Home");
      await workerOf(tab).evaluate(timeSweeps);

      const render = ["render", scene, "--step=0", "--layers=edges", "--size=64x64", "-o", join(folder, "start.svg")];
      for (let round = 1; round <= ROUNDS; round++) {
        await tab.press("r");
        const inBrowser = await workerOf(tab).evaluate(() => /** @type {any} */ (self).sweepSeconds);
        // No subcommand does just the window's job. The first of these does less, and the second more.
        const bareDiagram = JSON.parse(desktop(["compute", "--summary", scene])).seconds;
        const wholeRender = seconds(() => desktop([...render, `--sweep-angle=${round * TURN}`]));
        const times = Object.entries({ inBrowser, bareDiagram, wholeRender });
        console.log(name, times.map(([what, time]) => `${what} ${time.toFixed(3)} s`).join(", "));
      }
    },
    SMALL_WINDOW,
  );
}
