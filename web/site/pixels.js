// @ts-check
// Keeps the canvas as fine as the screen while Chromium imitates another device.

const EXACT_SIZE = "devicePixelContentBoxSize";

/**
 * eframe sizes the canvas by an element's exact size in the screen's pixels, and the interface by `devicePixelRatio`.
 * The phone view of the developer tools, which tests use too, imitates only the latter, and the window would be
 * magnified and blurred. So where the two disagree by more than rounding, the ratio decides.
 */
export function followImitatedScreens() {
  const getExactSize = Object.getOwnPropertyDescriptor(ResizeObserverEntry.prototype, EXACT_SIZE)?.get;
  if (!getExactSize) return;
  Object.defineProperty(ResizeObserverEntry.prototype, EXACT_SIZE, {
    /** @this {ResizeObserverEntry} */
    get() {
      /** @type {ResizeObserverSize[]} */
      const [exact] = getExactSize.call(this);
      const inlineSize = Math.round(this.contentRect.width * devicePixelRatio);
      const blockSize = Math.round(this.contentRect.height * devicePixelRatio);
      const agrees = Math.abs(exact.inlineSize - inlineSize) <= 1 && Math.abs(exact.blockSize - blockSize) <= 1;
      return [agrees ? exact : sizeOf(inlineSize, blockSize)];
    },
  });
}

/**
 * eframe checks the class, which has no constructor.
 * @param {number} inlineSize
 * @param {number} blockSize
 * @returns {ResizeObserverSize}
 */
function sizeOf(inlineSize, blockSize) {
  return Object.create(ResizeObserverSize.prototype, {
    inlineSize: { value: inlineSize },
    blockSize: { value: blockSize },
  });
}
