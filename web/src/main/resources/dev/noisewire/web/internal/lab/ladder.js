import { answerName } from "./commentary.js";
import { find, shape } from "./dom.js";
import { RECEIVER, SENDER, Sheet } from "./sheet.js";

/**
 * @typedef {import("./run.js").Run} Run
 * @typedef {import("./run.js").Rung} Rung
 */

/**
 * Each state has a sign of its own, so that colour only repeats it.
 * @type {Record<string, string>}
 */
export const SIGNS = {
  intact: "✓",
  corrected: "✚",
  rejected: "✗",
  lost: "?",
  discarded: "⊘",
  duplicate: "=",
  "passed-wrong": "‼",
  "kept-twice": "×2",
  repeated: "↻",
};

const BOLT = "M3,-14 L-8,3 L-1,3 L-4,14 L8,-4 L1,-4 Z";
/** Frames and answers are lost halfway. */
const HALFWAY = 0.5;
/** An answer that is only leaving is drawn this far out, so that its head is clear of the receiver's box. */
const JUST_LEFT = 0.92;
const ladder = find("ladder", HTMLElement);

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
 * A frame's number and sign, beside the time that it takes at one end. A bolt belongs here, where no arrow crosses it.
 * @param {Sheet} sheet
 * @param {Run} run
 * @param {Rung} rung
 * @param {number} end SENDER or RECEIVER
 * @returns {SVGElement}
 */
function box(sheet, run, rung, end) {
  const sent = end === SENDER;
  const state = !sent ? rung.outcome : rung.repeat ? "repeated" : "new";
  const sides = [sheet.frameTime - 4, sheet.boxDepth - 4];
  const [width, height] = sheet.upright ? sides.reverse() : sides;
  const sign = SIGNS[state] ?? "";
  const apart = sign ? 0.68 * sheet.rem : 0;
  const [dx, dy] = sheet.upright ? [1.4 * apart, 0] : [0, apart];
  const corner = `translate(${sheet.upright ? `${-width / 2 - 4} 0` : `${-width / 2 + 4} ${-height / 2}`})`;
  const bolt = shape("path", { class: "bolt", d: BOLT, transform: `${corner} scale(${sheet.rem / 16})` });
  return sheet.group(
    `box ${state}`,
    sheet.at((sent ? rung.start + 1 : run.arrival(rung)) - 0.5, end, (sent ? -0.5 : 0.5) * sheet.boxDepth),
    shape("rect", { x: -width / 2, y: -height / 2, width, height, rx: 5 }),
    shape("text", { x: -dx, y: -dy }, run.sequence(rung.frame), shape("tspan", { dx: 2 }, run.letter(rung.frame))),
    shape("text", { x: dx, y: dy }, sign),
    ...(!sent && rung.flips > 0 && state !== "lost" ? [bolt] : []),
  );
}

/**
 * @param {Sheet} sheet
 * @param {Run} run
 * @param {Rung} rung
 * @returns {SVGElement} the frame's way across, which shows its fate only once it has arrived
 */
function band(sheet, run, rung) {
  const delay = run.line?.delay ?? 0;
  const state = run.arrival(rung) <= run.now ? rung.outcome : run.faultOf(rung, false) ? "doomed" : "flying";
  const edge = (/** @type {number} */ share, /** @type {number} */ way) => sheet.at(rung.start + share + way * delay, way);
  const torn = [1, 0.83, 0.67, 0.5, 0.33, 0.17, 0].map((share, i) => edge(share, HALFWAY - 0.05 * (i % 2)));
  const end = rung.outcome === "lost" ? torn : [edge(1, RECEIVER), edge(0, RECEIVER)];
  return aimable(rung, sheet.polygon(`band ${state}`, edge(0, SENDER), edge(1, SENDER), ...end));
}

/**
 * @param {Sheet} sheet
 * @param {Run} run
 * @param {Rung} rung
 * @returns {SVGElement[]} the ACK or NAK on its way back, and its label
 */
function answer(sheet, run, rung) {
  const [left, due] = [run.arrival(rung), run.answer(rung)];
  const at = (/** @type {number} */ way) => sheet.at(due - way * (due - left), way);
  const last = rung.answer?.lost ? HALFWAY : SENDER;
  const way = due <= run.now ? last : Math.max(last, Math.min(JUST_LEFT, (due - run.now) / (due - left)));
  const [[x1, y1], [x2, y2], [dueX, dueY]] = [at(RECEIVER), at(way), at(SENDER)];
  const angle = (Math.atan2(dueY - y1, dueX - x1) * 180) / Math.PI;
  const vanished = way === last && rung.answer?.lost;
  const style = `answer ${rung.answer?.kind} ${vanished ? "vanished" : run.faultOf(rung, true) ? "doomed" : ""}`;
  const head = vanished
    ? shape("path", { d: "M-9,-9 L9,9 M-9,9 L9,-9", transform: `translate(${x2} ${y2})` })
    : shape("path", { d: "M0,0 L-15,-6 L-15,6 Z", transform: `translate(${x2} ${y2}) rotate(${angle})` });
  // Answers are a frame time apart, which has room for a label on two lines.
  const lines = sheet.upright ? [answerName(run, rung)] : answerName(run, rung).split(" ");
  const [width, height] = (sheet.upright ? [3.6, 1.3] : [2.7, 2.3]).map((side) => side * sheet.rem);
  const label = sheet.group(
    `${style} tag`,
    at(0.8),
    shape("rect", { x: -width / 2, y: -height / 2, width, height, rx: 6 }),
    ...lines.map((text, i) => shape("text", { y: (i - (lines.length - 1) / 2) * sheet.rem }, text)),
  );
  return [shape("g", { class: style }, shape("line", { x1, y1, x2, y2 }), head), label].map((part) => aimable(rung, part));
}

/**
 * Every transmission has a timer, but only those that will run out are drawn: a line, and a dial that fills.
 * @param {Sheet} sheet
 * @param {Run} run
 * @param {import("./run.js").Happening} expiry
 * @returns {SVGElement[]}
 */
function timer(sheet, run, { rung, time }) {
  const started = rung.start + 1;
  const lane = -sheet.boxDepth - sheet.timerDepth / 2;
  const head = sheet.at(Math.min(time, run.now), SENDER, lane);
  const radius = 0.72 * sheet.rem;
  const gone = time <= run.now ? 1 : (run.now - started) / (time - started);
  // A stroke as wide as the circle, dashed once, fills a sector.
  const sector = { r: radius / 2, "stroke-width": radius, pathLength: 1, "stroke-dasharray": `${gone} 1` };
  const [foot, corner] = [-sheet.boxDepth, lane].map((past) => sheet.at(started, SENDER, past));
  const crowded = run.events.some((other) => other.kind === "timeout" && other.time < time && other.time > time - 2);
  const hasRoom = !sheet.upright && !crowded;
  const word = shape("text", { class: "word", x: -radius - 1.4 * sheet.rem }, hasRoom ? "timer" : "");
  return [
    shape("polyline", { class: "fuse", points: [foot, corner, head].join(" ") }),
    sheet.group(
      `timer ${gone === 1 ? "expired" : ""}`,
      head,
      word,
      shape("circle", { r: radius }),
      shape("circle", { class: "sector", transform: "rotate(-90)", ...sector }),
      shape("text", {}, run.sequence(rung.frame)),
    ),
  ];
}

/**
 * Draws the run up to its clock's time.
 * @param {Run} run
 */
export function drawLadder(run) {
  const { now } = run;
  const sheet = new Sheet(ladder, now);
  const { earliest, horizon } = sheet;
  const begun = run.rungs.filter((rung) => rung.start <= now && run.answer(rung) > earliest);
  const arrived = begun.filter((rung) => run.arrival(rung) <= now);
  const answers = arrived.filter((rung) => rung.answer).map((rung) => answer(sheet, run, rung));
  const timers = run.events
    .filter(({ kind, time, rung }) => kind === "timeout" && rung.start + 1 <= now && time > earliest - 1)
    .map((expiry) => timer(sheet, run, expiry));
  const rails = [SENDER, RECEIVER].map((end) => sheet.polygon("rail", sheet.at(earliest, end), sheet.at(horizon, end)));
  const future = [sheet.at(now, SENDER), sheet.at(now, RECEIVER), sheet.at(horizon, RECEIVER), sheet.at(horizon, SENDER)];
  const [x, y] = sheet.at(now + 0.8, RECEIVER, sheet.boxDepth / 2);
  ladder.replaceChildren(
    shape(
      "svg",
      {},
      ...begun.map((rung) => band(sheet, run, rung)),
      sheet.polygon("future", ...future),
      ...rails,
      sheet.polygon("now", sheet.at(now, SENDER), sheet.at(now, RECEIVER)),
      shape("text", { class: "time", x, y }, sheet.upright ? "time ↓" : "time →"),
      // All the lines go first, so that none crosses a label.
      ...[0, 1].flatMap((layer) => [...answers, ...timers].map((parts) => parts[layer])),
      ...begun.map((rung) => aimable(rung, box(sheet, run, rung, SENDER))),
      ...arrived.map((rung) => box(sheet, run, rung, RECEIVER)),
    ),
  );
}
