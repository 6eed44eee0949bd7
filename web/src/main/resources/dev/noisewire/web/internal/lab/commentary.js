import { sequence } from "./run.js";

/**
 * @typedef {import("./run.js").Run} Run
 * @typedef {import("./run.js").Rung} Rung
 */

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
  const before = (/** @type {Rung} */ rung) => run.rungs[run.rungs.indexOf(rung) - 1]?.delivered ?? 0;
  const arrived = run.rungs.find((rung) => run.arrival(rung) === moment);
  const answered = run.rungs.find((rung) => run.answer(rung) === moment && rung.outcome !== "discarded");
  const leaving = run.latest(({ start }) => start);
  const idle = leaving !== undefined && moment >= leaving.start + 1;
  return [
    arrived && onArrival(arrived, before(arrived)),
    answered && onAnswer(answered, before(answered)),
    leaving?.start === moment && `Frame ${sequence(leaving.frame)} leaves${leaving.repeat ? " again" : ""}.`,
    idle && "The sender's window is used up, so it waits.",
  ]
    .filter(Boolean)
    .join(" ");
}
