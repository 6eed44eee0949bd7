import { complain, linkable, loadForm, saveForm } from "./address.js";
import { commentary, headline, onFault, onUnsafeWindow } from "./commentary.js";
import { find, make, onClick, select, show } from "./dom.js";
import { drawLadder, SIGNS } from "./ladder.js";
import { LOSE_ANSWER, Run } from "./run.js";
import { on } from "./socket.js";
import { drawWindows } from "./windows.js";

const SKIP = 1000;
const FAULT = /^\d{1,5}:(flip|ruin|forge|lose|lose-answer)$/;
/** @type {Record<string, string>} */
const SHORTCUTS = { p: "frames-pause", b: "back", s: "step", l: "lose", a: "lose-ack", d: "damage" };
/** @type {Record<string, string>} where a state's own name would not do */
const TITLES = { "kept-twice": "old, taken as new" };

/** @type {Run | null} none until the view is first seen */
let run = null;
let visible = false;
let paused = matchMedia("(prefers-reduced-motion: reduce)").matches;
let animation = 0;
let lastTick = 0;
/** The window to go back to after stop-and-wait. */
let windowBefore = "";
/** What the lecturer has just done. It stands in for the commentary until the next step, or for a frame time. */
let remark = { text: "", until: 0 };

/**
 * @param {number} share
 * @returns {string}
 */
function percent(share) {
  return `${Number((100 * share).toFixed(share < 0.01 ? 2 : 1))}%`;
}

/** @param {Run} shown */
function showFigures(shown) {
  const { theory, payload, largest } = shown.line ?? {};
  const last = shown.latest(shown.arrival);
  // A repeat counts when it leaves, which is when its sign appears.
  /** @type {Record<string, number | undefined>} */
  const totals = { ...last?.totals, repeated: shown.latest(({ start }) => start)?.totals.repeated };
  Object.keys(SIGNS).forEach((state) => show(`count-${state}`, (totals[state] ?? 0).toLocaleString("en")));
  find("frames-view", HTMLElement).classList.toggle("unsafe", Boolean(largest));
  show("measured", last ? percent(last.efficiency) : "–");
  show("goodput", last && payload ? `Net of overhead: ${percent(last.efficiency * payload)}` : "");
  if (theory) {
    const { value, exact, spoilt, formula } = theory;
    const method = value === null ? "No exact theory here" : exact ? formula || "Exact for these settings" : "Only an upper bound";
    show("theory", value === null ? "–" : `${exact ? "" : "≤"}${percent(value)}`);
    const chance = spoilt === null ? "" : `P = ${percent(spoilt)} of tries fail`;
    const lines = largest ? [onUnsafeWindow(shown)] : [method, chance, shown.faults.length > 0 && "without faults by hand"];
    show("formula", lines.filter(Boolean).join("\n"));
  }
}

function draw() {
  const spoken = find("commentary", HTMLElement);
  show("frames-pause", paused ? "Play" : "Pause");
  spoken.ariaLive = paused ? "polite" : "off";
  if (run && visible) {
    find("frames-view", HTMLElement).ariaBusy = `${run.waiting}`;
    drawLadder(run);
    drawWindows(run);
    showFigures(run);
    show("commentary", run.now < remark.until ? remark.text : paused ? commentary(run) : headline(run));
  }
}

/** @param {number} millis */
function tick(millis) {
  // A tab that was held up carries on where it was.
  const seconds = Math.min(0.25, Math.max(0, millis - lastTick) / 1000);
  lastTick = millis;
  if (run && !run.waiting) {
    run.goTo(run.now + seconds * Number(select("speed").value));
  }
  update();
}

function update() {
  cancelAnimationFrame(animation);
  if (visible && !paused) {
    animation = requestAnimationFrame(tick);
  }
  draw();
}

/** @param {boolean} now */
function setPaused(now) {
  paused = now;
  lastTick = performance.now();
  update();
}

/**
 * @param {import("./run.js").Fault[]} faults
 * @param {import("./run.js").Place} place
 */
function start(faults = [], place = { number: 0 }) {
  const scheme = select("scheme").value;
  const size = select("window");
  const single = scheme === "stop-and-wait";
  if (single !== size.disabled) {
    [size.value, windowBefore] = [single ? "1" : windowBefore, size.value];
    size.disabled = single;
  }
  const delay = Number(select("delay").value);
  const [frames, answers] = select("losses").value.split(",");
  const settings = {
    arq: scheme,
    window: single ? null : Number(size.value) || null,
    "sequence-bits": select("sequence-bits").value || null,
    "link.delay": delay,
    "link.loss": frames,
    "ack.loss": answers,
    "ack.timeout": Math.max(0, 2 * delay + Number(select("slack").value)),
    code: select("frame-code").value,
    "frame.checksum": select("frame-checksum").value,
    noise: select("frame-noise").value,
  };
  run = new Run(settings, faults, place);
  remark.until = 0;
  show("frames-error", "");
  update();
}

/**
 * @param {import("./run.js").Rung | undefined} rung
 * @param {string} kind
 */
function hit(rung, kind) {
  if (run && rung && (kind === LOSE_ANSWER ? run.answer(rung) : run.arrival(rung)) > run.now) {
    const how = kind.startsWith("lose") ? "lost" : `damaged ${select("damage-kind").selectedOptions[0].text}`;
    remark = { text: onFault(run, rung, kind, run.toggle(rung, kind) ? how : ""), until: run.now + 1 };
    draw();
  }
}

/** @param {Event} event */
function hitAt({ target }) {
  const picked = target instanceof SVGElement ? target.closest("[data-number]") : null;
  const rung = run?.rungs.find(({ number }) => `${number}` === picked?.getAttribute("data-number"));
  hit(rung, picked?.matches(".answer") ? LOSE_ANSWER : select("damage-kind").value);
}

/** @param {number} direction 1 for the next event, and -1 for the one before */
function step(direction) {
  if (run && !run.waiting) {
    const { now } = run;
    const beyond = run.events.filter(({ time }) => (time - now) * direction > 0);
    remark.until = 0;
    run.goTo(beyond.at(direction > 0 ? 0 : -1)?.time ?? now);
  }
  setPaused(true);
}

/**
 * A link that was made while the clock stood still opens at that moment.
 * @param {URLSearchParams} settings
 */
function load(settings) {
  select("window").disabled = false;
  loadForm("frames-form", settings);
  const listed = (settings.get("faults") ?? "").split(",").filter(Boolean);
  const faults = listed.filter((fault) => FAULT.test(fault)).map((fault) => fault.split(":"));
  listed.filter((fault) => !FAULT.test(fault)).forEach((fault) => complain(`the fault ${fault}`));
  const [number, time] = (settings.get("at") ?? "0").split(":").map(Number);
  const known = Number.isInteger(number) && !Number.isNaN(time);
  if (!known) {
    complain(`at=${settings.get("at")}`);
  }
  paused ||= settings.has("at");
  start(
    faults.map(([place, kind]) => ({ number: Number(place), kind })),
    known ? { number, time } : undefined,
  );
}

/** @returns {Record<string, string>} */
function save() {
  const faults = run?.faults.map(({ number, kind }) => `${number}:${kind}`).join(",");
  const at = run && paused ? [run.place.number, run.place.time ?? 0].join(":") : "";
  return { ...saveForm("frames-form"), ...(faults ? { faults } : {}), ...(at ? { at } : {}) };
}

/**
 * The clock runs only while someone can see it.
 * @param {boolean} now
 */
export function setFramesVisible(now) {
  visible = now;
  if (visible && !run) {
    start();
  }
  setPaused(paused);
}

on("frames", (/** @type {import("./run.js").Reply} */ reply) => {
  run?.receive(reply);
  draw();
});
on("frames-error", (/** @type {{message: string}} */ { message }) => {
  show("frames-error", message);
  setPaused(true);
});

find("legend", HTMLElement).append(
  ...Object.entries(SIGNS).map(([state, sign]) =>
    make(
      "li",
      { id: `legend-${state}` },
      make("span", { class: `sign ${state}`, "aria-hidden": "true" }, sign),
      TITLES[state] ?? state.replace("-", " "),
      make("b", { id: `count-${state}` }),
    ),
  ),
);
linkable("frames", { save, load });
find("frames-form", HTMLFormElement).addEventListener("input", () => start());
// A mouse makes no click while the clock runs, since the picture is drawn anew between its press and its release. A
// finger does, and its press may only be the start of a scroll.
let pointer = "";
find("ladder", HTMLElement).addEventListener("pointerdown", (event) => {
  pointer = event.pointerType;
  if (pointer === "mouse") {
    hitAt(event);
  }
});
find("ladder", HTMLElement).addEventListener("click", (event) => pointer !== "mouse" && hitAt(event));
onClick("frames-pause", () => setPaused(!paused));
onClick("back", () => step(-1));
onClick("step", () => step(1));
onClick("lose", () => hit(run?.target(false), "lose"));
onClick("lose-ack", () => hit(run?.target(true), LOSE_ANSWER));
onClick("damage", () => hit(run?.target(false), select("damage-kind").value));
onClick("skip", () => {
  run?.skip(SKIP);
  draw();
});
onClick("restart", () => start());
document.addEventListener("keydown", ({ key, target, ctrlKey, metaKey, altKey }) => {
  const button = SHORTCUTS[key.toLowerCase()];
  const typing = target instanceof HTMLSelectElement || target instanceof HTMLTextAreaElement;
  if (visible && button && !typing && !ctrlKey && !metaKey && !altKey) {
    find(button, HTMLButtonElement).click();
  }
});
window.addEventListener("resize", draw);
