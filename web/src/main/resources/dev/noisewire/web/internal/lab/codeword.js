import { linkable, loadForm, saveForm } from "./address.js";
import { drawDivisions } from "./division.js";
import { find, onClick, select, show } from "./dom.js";
import { on, send } from "./socket.js";
import { drawWord } from "./word.js";

/** Each kind of lesson opens with the example that the textbooks work. */
const EXAMPLES = { hamming: "1011", crc: "1101011011" };
const data = find("data", HTMLInputElement);
const word = find("word", HTMLElement);

/** @type {Set<number>} */
let flips = new Set();
/** @type {number[]} */
let blindSpot = [];
let draw = () => {};
let drawnWidth = 0;

function isCrc() {
  return select("family").value === "crc";
}

function ask() {
  send({
    type: isCrc() ? "codeword-crc" : "codeword",
    data: data.value,
    code: select("family").value,
    "frame.checksum": find("generator", HTMLInputElement).value,
    parity: select("parity").value,
    layout: select("layout").value,
    numbering: select("numbering").value,
    flips: [...flips],
  });
}

/** @param {number[]} positions */
function flipOnly(positions) {
  flips = new Set(positions);
  ask();
}

function chooseFamily() {
  find("codeword-view", HTMLElement).classList.toggle("crc", isCrc());
  if (Object.values(EXAMPLES).includes(data.value)) {
    data.value = isCrc() ? EXAMPLES.crc : EXAMPLES.hamming;
  }
}

function redraw() {
  const focused = document.activeElement?.id ?? "";
  drawnWidth = word.clientWidth;
  if (drawnWidth > 0) {
    draw();
    document.getElementById(focused)?.focus();
  }
}

/**
 * @param {{lesson: {verdict: string, outcome: string}, reasoning: string, truth: string}} answer
 * @param {() => void} drawing
 */
function present({ lesson, reasoning, truth }, drawing) {
  const fooled = ["miscorrected", "undetected"].includes(lesson.outcome);
  const mark = fooled ? "✗ " : lesson.outcome === "uncorrectable" ? "! " : "✓ ";
  draw = drawing;
  redraw();
  show("codeword-error", "");
  show("verdict", lesson.verdict);
  show("reasoning", reasoning);
  show("outcome", mark + lesson.outcome);
  show("truth", truth);
  find("truth-card", HTMLElement).className = fooled ? "bad" : lesson.outcome === "uncorrectable" ? "" : "good";
  find("lesson", HTMLElement).className = "";
}

on("codeword", (/** @type {import("./word.js").Answer} */ answer) => {
  show("syndrome-title", "Syndrome");
  show("syndrome", `${answer.binary} = ${answer.lesson.syndrome}`);
  show("verdict-title", "The decoder says");
  present(answer, () => drawWord(answer));
});

on("crc", (/** @type {import("./division.js").Answer} */ answer) => {
  blindSpot = answer.blind_spot;
  show("syndrome-title", "The receiver's remainder");
  show("syndrome", answer.lesson.remainder);
  show("verdict-title", "The receiver says");
  present(answer, () => drawDivisions(answer));
});

on("codeword-error", (/** @type {{message: string}} */ { message }) => {
  show("codeword-error", message);
  find("lesson", HTMLElement).className = "stale";
});

word.addEventListener("click", ({ target }) => {
  if (target instanceof HTMLButtonElement) {
    const position = Number(target.value);
    if (!flips.delete(position)) {
      flips.add(position);
    }
    ask();
  }
});
select("family").addEventListener("input", chooseFamily);
find("codeword-form", HTMLFormElement).addEventListener("input", () => flipOnly([]));
onClick("unflip", () => flipOnly([]));
onClick("fool", () => flipOnly(blindSpot));
linkable("codeword", {
  save: () => ({ ...saveForm("codeword-form"), flips: [...flips].join(",") }),
  load(settings) {
    loadForm("codeword-form", settings);
    find("codeword-view", HTMLElement).classList.toggle("crc", isCrc());
    flipOnly((settings.get("flips") ?? "").split(",").filter(Boolean).map(Number));
  },
});
new ResizeObserver(() => word.clientWidth !== drawnWidth && requestAnimationFrame(redraw)).observe(word);
chooseFamily();
ask();
