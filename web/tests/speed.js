// @ts-check
// Times a sweep of many shapes in Chromium and on the desktop, by turns. It is no part of CI:
//
//     web/build && cargo build --release
//     BEACHLINE=target/release/beachline node web/tests/speed.js

import { writeFileSync } from "node:fs";
import { join } from "node:path";

import { browserTest, desktop, scratchFolder } from "./harness.js";
import { dropFile, waitForTitle } from "./work.js";

const SHAPE_COUNT = 20_000;
const ROUNDS = 5;
/** How far the key R turns the sweep line, in degrees. */
const TURN = 15;
const SMALL_WINDOW = { viewport: { width: 960, height: 600 } };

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
async function seconds(work) {
  const start = performance.now();
  await work();
  return (performance.now() - start) / 1000;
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

      const render = ["render", scene, "--step=0", "--layers=", "--size=64x64", "-o", join(folder, "start.svg")];
      for (let round = 1; round <= ROUNDS; round++) {
        const inBrowser = await seconds(() => tab.press("r"));
        const onDesktop = await seconds(() => desktop([...render, `--sweep-angle=${round * TURN}`]));
        console.log(`${name}: ${inBrowser.toFixed(2)} s in the browser, ${onDesktop.toFixed(2)} s on the desktop`);
      }
    },
    SMALL_WINDOW,
  );
}
