import { find, make } from "./dom.js";

/** @typedef {import("./run.js").Run} Run */

/** The width of a frame in a strip, in rem. The style sheet has the same. */
const CELL = 2.1;

/** @type {Map<string, number>} the first frame that each strip shows */
const firsts = new Map();

/**
 * Draws a row of sequence numbers with a frame around the window. The numbers stand still until the window nears their
 * end, so that it is seen to slide.
 * @param {Run} run
 * @param {string} id
 * @param {number} base the window's first frame
 * @param {number} size
 * @param {(frame: number) => string} stateOf
 */
function drawStrip(run, id, base, size, stateOf) {
  const strip = find(id, HTMLElement);
  const count = Math.floor(strip.clientWidth / (CELL * parseFloat(getComputedStyle(strip).fontSize)));
  const before = firsts.get(id) ?? 0;
  const fits = base >= before && base + Math.min(size, count - 4) <= before + count;
  const first = fits ? before : Math.max(0, base - 1);
  firsts.set(id, first);

  // The window's element stays, so that the style sheet can move it smoothly.
  const outline = strip.querySelector("b") ?? strip.appendChild(make("b", {}));
  const shown = Math.min(size, first + count - base);
  outline.className = shown < size ? "open" : "";
  outline.style.setProperty("--from", `${base - first}`);
  outline.style.setProperty("--size", `${shown}`);
  strip.querySelectorAll("span").forEach((cell) => cell.remove());
  strip.append(
    ...Array.from({ length: count }, (_, i) => make("span", { class: stateOf(first + i) }, run.sequence(first + i))),
  );
  const last = size === Infinity ? " onward" : size > 1 ? ` to ${run.sequence(base + size - 1)}` : "";
  strip.ariaLabel = `Window: frame ${run.sequence(base)}${last}`;
}

/**
 * The sender's window lags the receiver's by the time that an answer takes.
 * @param {Run} run
 */
export function drawWindows(run) {
  const size = run.line?.window ?? Infinity;
  const newest = run.latest(({ start }) => start)?.newest ?? -1;
  const { base, acknowledged } = run.sender(run.now);
  const got = run.latest(run.arrival) ?? { delivered: 0, held: /** @type {number[]} */ ([]) };
  drawStrip(run, "sender-window", base, size, (frame) =>
    frame < base ? "done" : acknowledged.includes(frame) ? "held" : frame <= newest ? "outstanding" : "",
  );
  drawStrip(run, "receiver-window", got.delivered, run.line?.buffers ? size : 1, (frame) =>
    frame < got.delivered ? "done" : got.held.includes(frame) ? "held" : "",
  );
}
