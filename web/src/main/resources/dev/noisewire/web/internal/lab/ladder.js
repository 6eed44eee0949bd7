import { find, shape } from "./dom.js";
import { sequence } from "./run.js";

/**
 * @typedef {import("./run.js").Run} Run
 * @typedef {import("./run.js").Rung} Rung
 */

/**
 * Each state has a sign of its own, so that colour only repeats it.
 * @type {Record<string, string>}
 */
export const SIGNS = { intact: "✓", corrected: "✚", rejected: "✗", discarded: "⊘", "passed-wrong": "‼", repeated: "↻" };

const BOLT = "M3,-14 L-8,3 L-1,3 L-4,14 L8,-4 L1,-4 Z";
const SENDER = 0;
const RECEIVER = 1;
const ladder = find("ladder", HTMLElement);

/** Where times lie on the screen. Time runs to the right, or down a screen that is upright. */
class Sheet {
  /** @param {number} now */
  constructor(now) {
    const { clientWidth: width, clientHeight: height } = ladder;
    const style = getComputedStyle(ladder);
    this.rem = parseFloat(style.fontSize);
    this.upright = style.getPropertyValue("--time").trim() === "down";
    this.along = this.upright ? height : width;
    this.across = this.upright ? width : height;
    this.frameTime = (this.upright ? 2 : 3.3) * this.rem;
    this.boxDepth = (this.upright ? 4.2 : 3.5) * this.rem;
    this.earliest = Math.max(-0.05, now + 1.1 - this.along / this.frameTime);
  }

  /**
   * @param {number} time
   * @param {number} way from SENDER to RECEIVER
   * @param {number} outward how many boxes' depths past that
   * @returns {number[]}
   */
  at(time, way, outward = 0) {
    const along = (time - this.earliest) * this.frameTime;
    const across = this.boxDepth * (1 + outward) + way * (this.across - 2 * this.boxDepth);
    return this.upright ? [across, along] : [along, across];
  }

  /**
   * @param {string} style
   * @param {...number[]} points
   */
  polygon(style, ...points) {
    return shape("polygon", { class: style, points: points.join(" ") });
  }

  /**
   * A frame's number and sign, beside the time that it takes at one end.
   * @param {number} start
   * @param {number} end SENDER or RECEIVER
   * @param {number} frame
   * @param {string} state
   */
  box(start, end, frame, state) {
    const outward = end === SENDER ? -1 : 1;
    const [x, y] = this.at(start + 0.5, end, outward / 2);
    const sides = [this.frameTime - 4, this.boxDepth - 4];
    const [width, height] = this.upright ? sides.reverse() : sides;
    const sign = SIGNS[state] ?? "";
    const apart = sign ? 0.7 * this.rem : 0;
    const [dx, dy] = this.upright ? [1.2 * apart, 0] : [0, apart];
    return shape(
      "g",
      { class: `box ${state}`, transform: `translate(${x} ${y})` },
      shape("rect", { x: -width / 2, y: -height / 2, width, height, rx: 5 }),
      shape("text", { x: -dx, y: -dy }, sequence(frame)),
      shape("text", { x: dx, y: dy }, sign),
    );
  }
}

/**
 * @param {Rung} rung
 * @param {SVGElement} element
 * @returns {SVGElement} the same, by which a pointer can now pick that transmission
 */
function aimable(rung, element) {
  element.dataset.number = `${rung.number}`;
  return element;
}

/**
 * @param {Sheet} sheet
 * @param {Run} run
 * @param {Rung} rung
 * @returns {SVGElement} the frame's way across, which shows its fate only once it has arrived
 */
function band(sheet, run, rung) {
  const arrival = run.arrival(rung);
  const corners = [
    sheet.at(rung.start, SENDER),
    sheet.at(rung.start + 1, SENDER),
    sheet.at(arrival, RECEIVER),
    sheet.at(arrival - 1, RECEIVER),
  ];
  return aimable(rung, sheet.polygon(`band ${arrival <= run.now ? rung.outcome : "flying"}`, ...corners));
}

/**
 * @param {Sheet} sheet
 * @param {Run} run
 * @param {Rung} rung
 * @returns {SVGElement} the ACK or NAK on its way back
 */
function answer(sheet, run, rung) {
  const [left, due] = [run.arrival(rung), run.answer(rung)];
  const way = due <= run.now ? SENDER : (due - run.now) / (due - left);
  const [[x1, y1], [x2, y2]] = [sheet.at(left, RECEIVER), sheet.at(Math.min(due, run.now), way)];
  const [dueX, dueY] = sheet.at(due, SENDER);
  const angle = (Math.atan2(dueY - y1, dueX - x1) * 180) / Math.PI;
  const refused = rung.outcome === "rejected";
  // Close answers have no room for a label each. So NAKs take turns at two places, and only a train's first ACK has one.
  const labelled = refused || run.rungs.every((other) => other.start !== rung.start - 1 || other.outcome === "discarded");
  const labelWay = Math.max(way + 0.12, !refused ? 0.78 : rung.number % 2 ? 0.18 : 0.34);
  const [x, y] = sheet.at(due - labelWay * (due - left), labelWay);
  return shape(
    "g",
    { class: refused ? "nak" : "ack" },
    shape("line", { x1, y1, x2, y2 }),
    shape("path", { d: "M0,0 L-15,-6 L-15,6 Z", transform: `translate(${x2} ${y2}) rotate(${angle})` }),
    ...(labelled && labelWay < 0.92 ? [shape("text", { x, y }, `${refused ? "NAK" : "ACK"} ${sequence(rung.frame)}`)] : []),
  );
}

/**
 * Noise strikes halfway. Damage by hand shows at once, and rides with the frame that far.
 * @param {Sheet} sheet
 * @param {Run} run
 * @param {Rung} rung
 * @returns {SVGElement[]}
 */
function bolt(sheet, run, rung) {
  const delay = run.line?.delay ?? 0;
  const flown = run.now - rung.start - 0.5;
  if (!run.damage.has(rung.number) && (rung.flips === 0 || flown < delay / 2)) {
    return [];
  }
  const way = delay === 0 ? 0.5 : Math.min(0.5, Math.max(0.1, flown / delay));
  const [x, y] = sheet.at(rung.start + 0.5 + way * delay, way);
  return [shape("path", { class: "bolt", d: BOLT, transform: `translate(${x} ${y}) scale(${sheet.frameTime / 34})` })];
}

/**
 * Draws the run up to its clock's time.
 * @param {Run} run
 */
export function drawLadder(run) {
  const { now } = run;
  const sheet = new Sheet(now);
  const begun = run.rungs.filter((rung) => rung.start <= now && run.answer(rung) > sheet.earliest);
  const arrived = begun.filter((rung) => run.arrival(rung) <= now);
  const horizon = sheet.earliest + sheet.along / sheet.frameTime + 1;
  const rails = [SENDER, RECEIVER].map((end) => sheet.polygon("rail", sheet.at(sheet.earliest, end), sheet.at(horizon, end)));
  const future = [sheet.at(now, SENDER), sheet.at(now, RECEIVER), sheet.at(horizon, RECEIVER), sheet.at(horizon, SENDER)];
  const [x, y] = sheet.at(now + 0.55, RECEIVER, 0.5);
  ladder.replaceChildren(
    shape(
      "svg",
      {},
      ...begun.map((rung) => band(sheet, run, rung)),
      sheet.polygon("future", ...future),
      ...rails,
      sheet.polygon("now", sheet.at(now, SENDER), sheet.at(now, RECEIVER)),
      shape("text", { class: "time", x, y }, sheet.upright ? "time ↓" : "time→"),
      ...arrived.filter(({ outcome }) => outcome !== "discarded").map((rung) => answer(sheet, run, rung)),
      ...begun.flatMap((rung) => bolt(sheet, run, rung)),
      ...begun.map((rung) => aimable(rung, sheet.box(rung.start, SENDER, rung.frame, rung.repeat ? "repeated" : "new"))),
      ...arrived.map((rung) => sheet.box(run.arrival(rung) - 1, RECEIVER, rung.frame, rung.outcome)),
    ),
  );
}
