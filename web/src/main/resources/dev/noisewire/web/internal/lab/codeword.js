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
const SMALLEST_ZOOM = 0.5;

/** @type {Answer | null} */
let latest = null;
let drawnWidth = 0;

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

/**
 * @param {Check} check
 * @returns {string}
 */
function finding({ fails, ones }) {
  return `${fails ? "✗ fails" : "✓ holds"}: ${ones} ${ones === 1 ? "one" : "ones"}`;
}

/**
 * Makes the table of some of the word's columns.
 * @param {Answer} answer
 * @param {number} from
 * @param {number} to
 * @param {boolean} withRemarks
 * @returns {HTMLElement}
 */
function part({ lesson, bits, checks }, from, to, withRemarks) {
  const { sent_codeword: sent, received } = lesson;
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
      ...bits.slice(from, to).map((bit, i) => {
        const changed = title === "decoded" && lesson.positions.includes(bit.position);
        const repair = lesson.codeword[from + i] === sent[from + i] ? "repaired" : "misrepaired";
        const classes = [bit.data ? "" : "check-bit", style ? "bit" : "", changed ? repair : ""];
        return make("td", { class: classes.join(" ") }, cell(bit, from + i));
      }),
      ...(withRemarks ? [make("td", { class: "remark" }, remark)] : []),
    );
  return make(
    "table",
    {},
    ...(from === 0 ? [make("caption", {}, `${lesson.code}. Click a received bit to flip it.`)] : []),
    row("position", "", (bit) => `${bit.position}`),
    row("role", "", (bit) => bit.role),
    row("sent", "rule", (_, i) => sent[i], `data ${lesson.sent_data}`),
    row("received", "word", (bit, i) => toggle(bit, received[i], received[i] !== sent[i]), `${flips.size} flipped`),
    ...checks.map((check) =>
      row(
        `check ${check.name}`,
        check.fails ? "fails" : "holds",
        (bit, i) => (check.positions.includes(bit.position) ? received[i] : ""),
        finding(check),
      ),
    ),
    row("decoded", "rule", (_, i) => lesson.codeword[i], `data ${lesson.data}`),
  );
}

/**
 * Shrinks the tables to the room that there is, and returns whether they can then still be read.
 * @param {HTMLElement} word
 * @returns {boolean}
 */
function fit(word) {
  const tables = [...word.querySelectorAll("table")];
  const zoom = Math.min(1, (0.97 * word.clientWidth) / Math.max(...tables.map((table) => table.offsetWidth)));
  tables.forEach((table) => (table.style.zoom = `${zoom}`));
  return zoom >= SMALLEST_ZOOM;
}

/** Where the word is too wide, its remarks move below it, and then it is folded. */
function drawWord() {
  const word = find("word", HTMLElement);
  const answer = latest;
  if (answer === null || word.clientWidth === 0) {
    return;
  }
  const { lesson, bits, checks } = answer;
  const focused = document.activeElement?.id ?? "";
  drawnWidth = word.clientWidth;
  word.replaceChildren(part(answer, 0, bits.length, true));
  for (let folds = 1; folds <= bits.length && !fit(word); folds++) {
    const size = Math.ceil(bits.length / folds);
    word.replaceChildren(
      ...Array.from({ length: Math.ceil(bits.length / size) }, (_, i) => part(answer, i * size, (i + 1) * size, false)),
      make(
        "ul",
        {},
        ...checks.map((check) => make("li", { class: check.fails ? "fails" : "" }, `${check.name} ${finding(check)}`)),
      ),
      make("ul", {}, make("li", {}, `sent ${lesson.sent_data}`), make("li", {}, `decoded ${lesson.data}`)),
    );
  }
  document.getElementById(focused)?.focus();
}

on("codeword", (/** @type {Answer} */ answer) => {
  const { lesson } = answer;
  const fooled = ["miscorrected", "undetected"].includes(lesson.outcome);
  const mark = fooled ? "✗ " : lesson.outcome === "uncorrectable" ? "! " : "✓ ";
  latest = answer;
  drawWord();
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
new ResizeObserver(([{ target }]) => target.clientWidth !== drawnWidth && requestAnimationFrame(drawWord)).observe(
  find("word", HTMLElement),
);
ask();
