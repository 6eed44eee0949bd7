import { find, make } from "./dom.js";

/**
 * @typedef {{position: number, role: string, data: boolean}} Bit
 * @typedef {{name: string, positions: number[], ones: number, fails: boolean}} Check
 * @typedef {{code: string, sent_codeword: string, received: string, codeword: string, sent_data: string,
 *   data: string, syndrome: number, positions: number[], verdict: string, outcome: string}} Lesson
 * @typedef {{lesson: Lesson, bits: Bit[], checks: Check[], binary: string, reasoning: string, truth: string}} Answer
 */

/** Text that is shrunk below this many pixels cannot be read. */
const SMALLEST_TEXT = 10;

/**
 * Makes the button of a received bit.
 * @param {number} position
 * @param {string} role
 * @param {string} value
 * @param {boolean} flipped
 * @returns {HTMLElement}
 */
export function toggle(position, role, value, flipped) {
  const label = `Flip position ${position}, ${role}, now ${value}`;
  const attributes = { id: `bit-${position}`, value: `${position}`, "aria-pressed": `${flipped}`, "aria-label": label };
  return make("button", attributes, value);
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
  const flipped = bits.map((_, i) => received[i] !== sent[i]);
  const flips = flipped.filter(Boolean).length;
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
    row("received", "word", (bit, i) => toggle(bit.position, bit.role, received[i], flipped[i]), `${flips} flipped`),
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
  return zoom * parseFloat(getComputedStyle(tables[0]).fontSize) >= SMALLEST_TEXT;
}

/**
 * Draws a Hamming codeword and its checks. Where it is too wide, its remarks move below it, and then it is folded.
 * @param {Answer} answer
 */
export function drawWord(answer) {
  const word = find("word", HTMLElement);
  const { lesson, bits, checks } = answer;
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
}
