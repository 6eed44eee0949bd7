import { find, make, onClick, select, show } from "./dom.js";
import { on, send } from "./socket.js";

/**
 * @typedef {{position: number, role: string, data: boolean}} Bit
 * @typedef {{name: string, positions: number[], ones: number, fails: boolean}} Check
 * @typedef {{code: string, sent_codeword: string, received: string, codeword: string, sent_data: string,
 *   data: string, syndrome: number, positions: number[], verdict: string, outcome: string}} Lesson
 * @typedef {{lesson: Lesson, bits: Bit[], checks: Check[], binary: string, reasoning: string, truth: string}} Answer
 */

/** @type {Set<number>} */
const flips = new Set();

function ask() {
  send({
    type: "codeword",
    data: find("data", HTMLInputElement).value,
    code: select("family").value,
    parity: select("parity").value,
    layout: select("layout").value,
    numbering: select("numbering").value,
    flips: [...flips],
  });
}

function startOver() {
  flips.clear();
  ask();
}

/**
 * @param {Bit} bit
 * @param {string} value
 * @param {boolean} flipped
 * @returns {HTMLElement}
 */
function toggle({ position, role }, value, flipped) {
  const label = `Flip position ${position}, ${role}, now ${value}`;
  const button = make("button", { id: `bit-${position}`, "aria-pressed": `${flipped}`, "aria-label": label }, value);
  button.addEventListener("click", () => {
    if (!flips.delete(position)) {
      flips.add(position);
    }
    ask();
  });
  return button;
}

/** @param {Answer} answer */
function drawWord({ lesson, bits, checks }) {
  /**
   * @param {string} title
   * @param {string} style
   * @param {(bit: Bit, column: number) => Node | string} cell
   * @param {string} remark
   */
  const row = (title, style, cell, remark = "") =>
    make(
      "tr",
      { class: style },
      make("th", { scope: "row" }, title),
      ...bits.map((bit, column) => {
        const repaired = title === "decoded" && lesson.positions.includes(bit.position);
        const classes = [bit.data ? "" : "check-bit", style ? "bit" : "", repaired ? "repaired" : ""];
        return make("td", { class: classes.join(" ") }, cell(bit, column));
      }),
      make("td", { class: "remark" }, remark),
    );
  const { sent_codeword: sent, received } = lesson;
  const focused = document.activeElement?.id ?? "";
  find("word", HTMLTableElement).replaceChildren(
    make("caption", {}, `${lesson.code}. Click a received bit to flip it.`),
    row("position", "", (bit) => `${bit.position}`),
    row("role", "", (bit) => bit.role),
    row("sent", "rule", (_, i) => sent[i], `data ${lesson.sent_data}`),
    row("received", "word", (bit, i) => toggle(bit, received[i], received[i] !== sent[i]), `${flips.size} flipped`),
    ...checks.map((check) =>
      row(
        `check ${check.name}`,
        check.fails ? "fails" : "holds",
        (bit, i) => (check.positions.includes(bit.position) ? received[i] : ""),
        `${check.fails ? "✗ fails" : "✓ holds"}: ${check.ones} ${check.ones === 1 ? "one" : "ones"}`,
      ),
    ),
    row("decoded", "rule", (_, i) => lesson.codeword[i], `data ${lesson.data}`),
  );
  // A long word shrinks to fit, down to what can still be read from afar.
  find("word", HTMLTableElement).style.zoom = `${Math.max(0.6, Math.min(1, 18 / (bits.length + 6)))}`;
  document.getElementById(focused)?.focus();
}

on("codeword", (/** @type {Answer} */ answer) => {
  const { lesson } = answer;
  const fooled = ["miscorrected", "undetected"].includes(lesson.outcome);
  const mark = fooled ? "✗ " : lesson.outcome === "uncorrectable" ? "! " : "✓ ";
  drawWord(answer);
  show("codeword-error", "");
  show("syndrome", `${answer.binary} = ${lesson.syndrome}`);
  show("verdict", lesson.verdict);
  show("reasoning", answer.reasoning);
  show("outcome", mark + lesson.outcome);
  show("truth", answer.truth);
  find("truth-card", HTMLElement).className = fooled ? "bad" : lesson.outcome === "uncorrectable" ? "" : "good";
  find("lesson", HTMLElement).className = "";
});

on("codeword-error", (/** @type {{message: string}} */ { message }) => {
  show("codeword-error", message);
  find("lesson", HTMLElement).className = "stale";
});

find("codeword-form", HTMLFormElement).addEventListener("input", startOver);
onClick("unflip", startOver);
ask();
