import { sequence } from "./run.js";

/**
 * @typedef {import("./run.js").Run} Run
 * @typedef {import("./run.js").Rung} Rung
 */

/** For how many frame times a mishap stays in the words. */
const MEMORY = 8;

/**
 * @param {Run} run
 * @param {Rung} rung
 * @returns {number} how many frames had been delivered before it arrived
 */
function deliveredBefore({ rungs }, rung) {
  return rungs[rungs.indexOf(rung) - 1]?.delivered ?? 0;
}

/**
 * @param {Rung} rung
 * @param {number} delivered how many frames had been delivered before it
 * @returns {string}
 */
function onArrival({ frame, flips, outcome, delivered: after }, delivered) {
  const name = `Frame ${sequence(frame)}`;
  const hit = `${flips} ${flips === 1 ? "flip" : "flips"}`;
  const then = after === delivered ? ", and is held" : after > delivered + 1 ? ", and fills the gap" : "";
  switch (outcome) {
    case "rejected":
      return `${name} has ${hit}, and is rejected.`;
    case "discarded":
      return `${name} is ${flips ? "" : "good, but "}discarded: ${sequence(delivered)} must come first.`;
    case "passed-wrong":
      return `${name} has ${hit}, yet is accepted: it passes wrong.`;
    default:
      return `${name} arrives ${outcome === "corrected" ? `with ${hit}, corrected` : "intact"}${then}.`;
  }
}

/**
 * @param {Rung} rung
 * @param {number} base where the sender's window began before this answer
 * @returns {string}
 */
function onAnswer({ frame, outcome, delivered }, base) {
  if (outcome === "rejected") {
    return `NAK ${sequence(frame)} is back.`;
  }
  return `ACK ${sequence(frame)} is back${delivered > base ? ": the window slides" : `, but ${sequence(base)} holds the window`}.`;
}

/**
 * @param {Run} run
 * @returns {string} what happened at the latest moment at which anything did
 */
export function commentary(run) {
  const moment = Math.max(...run.events().filter((time) => time <= run.now));
  const arrived = run.rungs.find((rung) => run.arrival(rung) === moment);
  const answered = run.rungs.find((rung) => run.answer(rung) === moment && rung.outcome !== "discarded");
  const leaving = run.latest(({ start }) => start);
  const idle = leaving !== undefined && moment >= leaving.start + 1;
  return [
    arrived && onArrival(arrived, deliveredBefore(run, arrived)),
    answered && onAnswer(answered, deliveredBefore(run, answered)),
    leaving?.start === moment && `Frame ${sequence(leaving.frame)} leaves${leaving.repeat ? " again" : ""}.`,
    idle && "The sender's window is used up, so it waits.",
  ]
    .filter(Boolean)
    .join(" ");
}

/**
 * While the clock runs, events come too fast to read, so only frames that were hit are told.
 * @param {Run} run
 * @returns {string}
 */
export function headline(run) {
  const hit = run.rungs
    .filter((rung) => rung.flips > 0 && rung.outcome !== "discarded")
    .filter((rung) => run.arrival(rung) <= run.now && run.arrival(rung) > run.now - MEMORY)
    .at(-1);
  return hit
    ? onArrival(hit, deliveredBefore(run, hit))
    : "Step to follow each event, or click a frame on its way to damage it.";
}
