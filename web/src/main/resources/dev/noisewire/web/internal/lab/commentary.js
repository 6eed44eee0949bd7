import { LOSE_ANSWER } from "./run.js";

/**
 * @typedef {import("./run.js").Run} Run
 * @typedef {import("./run.js").Rung} Rung
 * @typedef {import("./run.js").Happening} Happening
 */

/** While the clock runs, a mishap stays in the words for this many frame times, at most. */
const MEMORY = 1.5;

/**
 * @param {Run} run
 * @param {number} frame
 * @returns {string} its sequence number, and its letter if it has one
 */
function label(run, frame) {
  return run.sequence(frame) + (run.letter(frame) && ` (${run.letter(frame)})`);
}

/**
 * @param {Run} run
 * @param {Rung} rung
 * @returns {string} such as "ACK 3"
 */
export function answerName(run, { answer }) {
  return answer ? `${answer.kind.toUpperCase()} ${run.sequence(answer.frame)}` : "";
}

/**
 * @param {Run} run
 * @param {Rung} rung
 * @returns {string}
 */
function onArrival(run, rung) {
  const { frame, flips, outcome, answer, delivered: after } = rung;
  const delivered = run.rungs[run.rungs.indexOf(rung) - 1]?.delivered ?? 0;
  const name = `Frame ${label(run, frame)}`;
  const hit = `${flips} ${flips === 1 ? "flip" : "flips"}`;
  const misplaced = !run.line?.buffers && frame !== delivered;
  const then = misplaced ? ", but lands in the wrong place in the stream" : after === delivered ? ", and is held" : after > delivered + 1 ? ", and fills the gap" : "";
  switch (outcome) {
    case "lost":
      return `${name} never arrives, so nothing answers it.`;
    case "rejected":
      return `${name} has ${hit}, is not repaired, and is rejected.`;
    case "duplicate":
      return `${name} is a duplicate: it is thrown away, and ${answerName(run, rung)} goes back.`;
    case "kept-twice":
      return `${name} is old, but the receiver awaits that number again, and accepts it as new!`;
    case "discarded":
      return run.line?.buffers || (answer && frame < delivered)
        ? `${name} is new, but its number is taken, so it is thrown away!`
        : `${name} is ${flips && !answer ? "damaged, and" : "good, but"} discarded: ${run.sequence(delivered)} must come first.`;
    case "passed-wrong":
      return `${name} has ${hit}, yet is accepted: it passes wrong.`;
    default:
      return `${name} arrives ${outcome === "corrected" ? `with ${hit}, corrected` : "intact"}${then}.`;
  }
}

/**
 * @param {Run} run
 * @param {Happening} event
 * @returns {string}
 */
function onAck(run, { time, rung, signal }) {
  const name = answerName(run, rung);
  const { base: before, abandoned } = run.sender(time - 1e-9);
  const missing = (signal?.abandoned ?? 0) - abandoned;
  const moved = (signal?.base ?? 0) - before;
  if (!signal?.heeded) {
    return `${name} is back, and says nothing new.`;
  }
  if (missing > 0) {
    return `${name} is back, and the sender mistakes it: ${missing === 1 ? "a frame is" : `${missing} frames are`} lost for good!`;
  }
  if (moved > 1 && !run.line?.buffers) {
    return `${name} is back, and stands for ${moved} frames: the window slides.`;
  }
  return `${name} is back${moved > 0 ? ": the window slides" : `, but ${run.sequence(before)} holds the window`}.`;
}

/**
 * @param {Run} run
 * @param {Happening} event
 * @returns {string}
 */
function describe(run, event) {
  const { kind, rung, signal } = event;
  switch (kind) {
    case "leaves":
      return `Frame ${label(run, rung.frame)} leaves${rung.repeat ? " again" : ""}.`;
    case "arrives":
      return onArrival(run, rung);
    case "vanishes":
      return `${answerName(run, rung)} is lost.`;
    case "timeout":
      return `The timer of frame ${label(run, rung.frame)} runs out.`;
    case "nak":
      return `${answerName(run, rung)} is back${signal?.heeded ? "" : ", too late to matter"}.`;
    default:
      return onAck(run, event);
  }
}

/**
 * @param {Run} run
 * @param {number} time
 * @returns {boolean}
 */
function isIdle(run, time) {
  return time >= (run.latest(({ start }) => start)?.start ?? time) + 1;
}

/**
 * @param {Run} run
 * @returns {string} what happened at the latest moment at which anything did
 */
export function commentary(run) {
  const moment = run.events.filter(({ time }) => time <= run.now).at(-1)?.time ?? 0;
  const told = run.events.filter(({ time }) => time === moment).map((event) => describe(run, event));
  return [...told, ...(isIdle(run, moment) ? ["The sender's window is used up, so it waits."] : [])].join(" ");
}

/**
 * @param {Run} run
 * @param {Happening} event
 * @returns {boolean}
 */
function isNews(run, { kind, time, rung, signal }) {
  if (kind === "ack") {
    return signal?.abandoned !== run.sender(time - 1e-9).abandoned;
  }
  return kind === "arrives"
    ? rung.outcome !== "intact" || rung.repeat
    : kind === "vanishes" || signal?.heeded === true;
}

/**
 * While the clock runs, events come too fast to read. So this tells what has only just gone wrong or been put right, and
 * otherwise how things stand now.
 * @param {Run} run
 * @returns {string}
 */
export function headline(run) {
  const recent = run.events.filter(({ time }) => time <= run.now && time > run.now - MEMORY);
  const news = recent.filter((event) => isNews(run, event)).at(-1);
  const sending = run.latest(({ start }) => start);
  if (news || !sending) {
    return news ? describe(run, news) : "";
  }
  if (isIdle(run, run.now)) {
    return `The sender waits for the ACK of frame ${label(run, run.sender(run.now).base)}.`;
  }
  return sending.repeat ? `The sender is repeating frame ${label(run, sending.frame)}.` : "The sender is sending new frames.";
}

/**
 * An old frame passes for new only if enough others have arrived by the time that it is repeated.
 * @param {Run} run whose window is too large
 * @returns {string} what has come of that, or how to make it show
 */
export function onUnsafeWindow(run) {
  const { largest, buffers, numbers = 0, window: size = 0, timeout = 0 } = run.line ?? {};
  const { abandoned } = run.sender(run.now);
  const needed = buffers ? Number(numbers) - Number(size) + 1 : Number(numbers);
  const advice = 1 + Math.ceil(timeout) < needed ? "Raise the delay to see why." : "Lose ACKs until a timer runs out.";
  return `Window too large: these numbers allow ${largest}. ${abandoned ? `Frames lost for good: ${abandoned}.` : advice}`;
}

/**
 * @param {Run} run
 * @param {Rung} rung
 * @param {string} kind of the fault by hand
 * @param {string} how the words for it, or none if it was undone
 * @returns {string}
 */
export function onFault(run, rung, kind, how) {
  const name = kind === LOSE_ANSWER ? answerName(run, rung) : `Frame ${label(run, rung.frame)}`;
  return how ? `${name} will be ${how}.` : `${name} is left alone after all.`;
}
