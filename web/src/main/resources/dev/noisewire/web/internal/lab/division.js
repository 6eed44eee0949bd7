import { find, make } from "./dom.js";
import { toggle } from "./word.js";

/**
 * @typedef {{role: string, column: number, bits: string}} Row
 * @typedef {{generator: string, sent_data: string, sent_remainder: string, sent_codeword: string, received: string,
 *   remainder: string, verdict: string, outcome: string}} Lesson
 * @typedef {{lesson: Lesson, polynomial: string, positions: number[], blind_spot: number[], sender: Row[][],
 *   receiver: Row[][], reasoning: string, truth: string, notes: string[]}} Answer
 */

/** A longer divisor would take the dividend's room, and the rows below repeat it anyway. */
const LONGEST_DIVISOR_BESIDE = 9;

/**
 * Lays out one long division. Each fold after the first starts with the remainder of the one before.
 * @param {string} title
 * @param {Row[][]} folds
 * @param {string} divisor
 * @param {(bit: string, index: number) => Node | string} dividendBit
 * @returns {HTMLElement}
 */
function division(title, folds, divisor, dividendBit) {
  const beside = folds.length === 1 && divisor.length <= LONGEST_DIVISOR_BESIDE;
  const lead = beside ? divisor.length + 1 : 0;
  const width = divisor.length - 1;
  const columns = Math.max(...folds[0].map(({ column, bits }) => column + bits.length));
  const workings = folds.map((rows, fold) => {
    const lines = rows.map(({ role, column, bits }) => {
      const line = make("div", { class: role }, bits);
      if (role === "dividend") {
        line.replaceChildren(
          ...(beside ? [make("span", { class: "divisor" }, divisor)] : []),
          ...[...bits].map((bit, i) => (fold > 0 && i < width ? bit : dividendBit(bit, fold * (columns - width) + i))),
        );
      }
      line.style.setProperty("--column", `${lead + column}`);
      return line;
    });
    return make("div", { class: "working" }, ...lines);
  });
  const section = make("section", {}, make("h2", {}, title), ...workings);
  section.style.setProperty("--columns", `${lead + columns}`);
  return section;
}

/**
 * Draws the received word, and the sender's and the receiver's divisions.
 * @param {Answer} answer
 */
export function drawDivisions({ lesson, polynomial, positions, sender, receiver, notes }) {
  const { generator, sent_codeword: sent, received } = lesson;
  const dataBits = lesson.sent_data.length;
  const cells = positions.map((position, i) =>
    make(
      "span",
      { class: i < dataBits ? "" : "check-bit" },
      `${position}`,
      toggle(position, i < dataBits ? "data" : "CRC", received[i], received[i] !== sent[i]),
    ),
  );
  find("word", HTMLElement).replaceChildren(
    make(
      "p",
      {},
      `Sent: the data ${lesson.sent_data}, then its CRC ${lesson.sent_remainder} by `,
      ...polynomial.split(/\^(\d+)/).map((part, i) => (i % 2 ? make("sup", {}, part) : part)),
      ". Click a received bit to flip it.",
    ),
    make("div", { class: "received" }, ...cells),
    );
  find("lesson", HTMLElement).style.setProperty("--bits", `${positions.length}`);
  find("lesson", HTMLElement).style.setProperty("--check-bits", `${positions.length - dataBits}`);
  const divisions = find("divisions", HTMLElement);
  divisions.style.setProperty("--rows", `${Math.max(sender.flat().length, receiver.flat().length)}`);
  divisions.replaceChildren(
    division("The sender's division", sender, generator, (bit, i) =>
      i < dataBits ? bit : make("mark", {}, bit),
    ),
    division("The receiver's division", receiver, generator, (bit, i) =>
      bit !== sent[i] ? make("mark", { class: "flipped" }, bit) : i < dataBits ? bit : make("mark", {}, bit),
    ),
    ...notes.map((note) => make("p", {}, note)),
  );
}
