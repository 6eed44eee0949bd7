import { commentary, headline } from "./commentary.js";
import { find, make, onClick, select, show } from "./dom.js";
import { drawLadder, SIGNS } from "./ladder.js";
import { Run, sequence } from "./run.js";
import { on } from "./socket.js";
import { drawWindows } from "./windows.js";

const SKIP = 1000;
/** @type {Record<string, string>} */
const SHORTCUTS = { p: "frames-pause", s: "step", d: "damage" };

/** @type {Run | null} none until the view is first seen */
let run = null;
let visible = false;
let paused = matchMedia("(prefers-reduced-motion: reduce)").matches;
let animation = 0;
let lastTick = 0;
/** The window to go back to after stop-and-wait. */
let windowBefore = "";
/** What the lecturer has just done. It stands in for the commentary until that frame arrives, or a step. */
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
  const { theory, payload } = shown.line ?? {};
  const last = shown.latest(shown.arrival);
  Object.keys(SIGNS).forEach((state) => show(`count-${state}`, (last?.totals[state] ?? 0).toLocaleString("en")));
  show("measured", last ? percent(last.efficiency) : "–");
  show("goodput", last && payload ? `Net of overhead: ${percent(last.efficiency * payload)}` : "");
  if (theory) {
    const { value, exact, spoilt, formula } = theory;
    const method = value === null ? "No exact theory here" : exact ? formula || "Exact for these settings" : "Only an upper bound";
    show("theory", value === null ? "–" : `${exact ? "" : "≤"}${percent(value)}`);
    const chance = spoilt === null ? "" : `P = ${percent(spoilt)} spoilt`;
    show("formula", [method, chance, shown.damage.size > 0 && "without your damage"].filter(Boolean).join("\n"));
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
    run.advanceTo(run.now + seconds * Number(select("speed").value));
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

function restart() {
  const scheme = select("scheme").value;
  const size = select("window");
  const single = scheme === "stop-and-wait";
  if (single !== size.disabled) {
    [size.value, windowBefore] = [single ? "1" : windowBefore, size.value];
    size.disabled = single;
  }
  run = new Run({
    arq: scheme,
    window: single ? null : size.value || null,
    "link.delay": `${select("delay").value}s`,
    code: select("frame-code").value,
    "frame.checksum": select("frame-checksum").value,
    noise: select("frame-noise").value,
  });
  remark.until = 0;
  show("frames-error", "");
  update();
}

/** @param {import("./run.js").Rung | undefined} rung */
function damage(rung) {
  if (run && rung && run.arrival(rung) > run.now) {
    const kind = select("damage-kind");
    const tense = rung.start > run.now ? "will be" : "is";
    run.hit(rung, kind.value);
    const text = `Frame ${sequence(rung.frame)} ${tense} damaged ${kind.selectedOptions[0].text}.`;
    remark = { text, until: run.arrival(rung) };
    draw();
  }
}

/** @param {Event} event */
function damageAt({ target }) {
  const number = target instanceof SVGElement ? target.closest("[data-number]")?.getAttribute("data-number") : null;
  damage(run?.rungs.find((rung) => `${rung.number}` === number));
}

function step() {
  const now = run?.now ?? 0;
  if (run && !run.waiting) {
    remark.until = 0;
    run.advanceTo(Math.min(...run.events().filter((time) => time > now)));
  }
  setPaused(true);
}

/**
 * The clock runs only while someone can see it.
 * @param {boolean} now
 */
export function setFramesVisible(now) {
  visible = now;
  if (visible && !run) {
    restart();
  }
  setPaused(paused);
}

on("frames", (/** @type {import("./run.js").Answer} */ answer) => {
  run?.receive(answer);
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
      {},
      make("span", { class: `sign ${state}`, "aria-hidden": "true" }, sign),
      state.replace("-", " "),
      make("b", { id: `count-${state}` }),
    ),
  ),
);
find("frames-form", HTMLFormElement).addEventListener("input", restart);
// A mouse makes no click here, since the picture is drawn anew between its press and its release. A finger does, and
// its press may only be the start of a scroll.
find("ladder", HTMLElement).addEventListener("pointerdown", (event) => event.pointerType === "mouse" && damageAt(event));
find("ladder", HTMLElement).addEventListener("click", damageAt);
onClick("frames-pause", () => setPaused(!paused));
onClick("step", step);
onClick("damage", () => damage(run?.target()));
onClick("skip", () => {
  run?.skip(SKIP);
  draw();
});
onClick("restart", restart);
document.addEventListener("keydown", ({ key, target, ctrlKey, metaKey, altKey }) => {
  const button = SHORTCUTS[key.toLowerCase()];
  if (visible && button && !(target instanceof HTMLSelectElement) && !ctrlKey && !metaKey && !altKey) {
    find(button, HTMLButtonElement).click();
  }
});
window.addEventListener("resize", draw);
