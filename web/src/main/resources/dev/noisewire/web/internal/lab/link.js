import { linkable, loadForm, saveForm } from "./address.js";
import { debounced, find, make, onClick, select, show } from "./dom.js";
import { builtInPicture, HEIGHT, ownPicture, WIDTH } from "./picture.js";
import { on, send } from "./socket.js";

/**
 * @typedef {Record<string, number>} Rates
 * @typedef {{overhead: number, delay: number}} Costs check bits for each data bit, and bits of delay
 */

const MAX_FILE_BYTES = 50e6;
const BITS_A_SECOND = 1e6;
const strength = find("strength", HTMLInputElement);
const upload = find("upload", HTMLInputElement);
const screens = ["bare", "coded"].map((id) => {
  const canvas = Object.assign(find(id, HTMLCanvasElement), { width: WIDTH, height: HEIGHT });
  return { pen: canvas.getContext("2d"), image: new ImageData(WIDTH, HEIGHT) };
});
let visible = false;
let paused = false;

/**
 * @param {number} rate
 * @returns {string}
 */
function percent(rate) {
  return `${Number((100 * rate).toPrecision(2))}%`;
}

/** @returns {{noise: string, label: string}} the noise as the --noise flag takes it */
function chosenNoise() {
  const model = select("model").value;
  const burst = Number(select("burst").value);
  const rate = Number((1e-4 * 10 ** (strength.valueAsNumber / 10)).toPrecision(2));
  const decibels = model === "awgn" ? (30 - strength.valueAsNumber) / 3 : 33 - strength.valueAsNumber;
  /** @type {Record<string, string>} */
  const keys = {
    bsc: `p=${rate}`,
    "gilbert-elliott": `ber=${rate},mean-burst=${burst},p-bad=0.2`,
    burst: `length=${burst},every=${Math.round(burst / rate)}`,
    asymmetric: `p01=0,p10=${rate}`,
  };
  return model in keys
    ? { noise: `${model}:${keys[model]}`, label: percent(rate) }
    : { noise: `${model}:ebn0-db=${decibels.toFixed(1)}`, label: `Eb/N0 ${decibels.toFixed(1)} dB` };
}

const restart = debounced(() => {
  const settings = { code: select("code").value, interleave: select("depth").value, noise: chosenNoise().noise };
  send(visible && !paused ? { type: "link", ...settings } : { type: "link-pause" });
}, 60);

function update() {
  const depth = select("depth").value;
  select("burst").disabled = !["gilbert-elliott", "burst"].includes(select("model").value);
  strength.ariaValueText = chosenNoise().label;
  show("strength-text", chosenNoise().label);
  show("protection", `With ${select("code").value}${depth === "1" ? "" : `, interleaved ${depth} deep`}`);
  show("pause", paused ? "Resume" : "Pause");
  restart();
}

function resume() {
  paused = false;
  show("link-error", "");
  update();
}

/**
 * The link runs only while someone can see it.
 * @param {boolean} now
 */
export function setLinkVisible(now) {
  visible = now;
  update();
}

/**
 * @param {string} model
 * @param {string} depth
 */
function preset(model, depth) {
  find("link-form", HTMLFormElement).reset();
  select("model").value = model;
  select("depth").value = depth;
  resume();
}

on("binary", (/** @type {ArrayBuffer} */ message) => {
  const offset = new DataView(message).getInt32(0);
  const length = (message.byteLength - 4) / screens.length;
  screens.forEach(({ pen, image }, side) => {
    const bytes = new Uint8Array(message, 4 + side * length, length);
    for (let i = 0; i < length; i += 3) {
      image.data.set([bytes[i], bytes[i + 1], bytes[i + 2], 255], ((offset + i) / 3) * 4);
    }
    pen?.putImageData(image, 0, 0);
  });
});

/**
 * @param {string} name
 * @param {string} title
 * @param {string} value
 * @returns {HTMLElement}
 */
function figure(name, title, value) {
  return make("div", {}, make("dt", {}, title), make("dd", { class: name }, value));
}

/**
 * @param {string} id
 * @param {Rates} rates
 * @param {Record<string, string>} titles
 */
function showRates(id, rates, titles) {
  find(id, HTMLElement).replaceChildren(
    ...Object.entries(titles).map(([key, title]) => figure(key, title, percent(rates[key]))),
  );
}

/**
 * @param {string} id
 * @param {Costs} costs
 */
function showCosts(id, { overhead, delay }) {
  const millis = (1000 * delay) / BITS_A_SECOND;
  find(id, HTMLElement).replaceChildren(
    figure("overhead", "overhead", overhead ? `+${percent(overhead)}` : "none"),
    figure("delay", "added delay", delay ? `${delay.toLocaleString("en")} bits` : "none"),
    ...(delay ? [figure("time", "at 1 Mbit/s", `${Number(millis.toPrecision(3))} ms`)] : []),
  );
}

on("link", (/** @type {{sides: Rates[], costs: Costs[]}} */ { sides, costs }) => {
  showRates("bare-rates", sides[0], { channel: "bits flipped", residual: "bits left wrong" });
  showRates("coded-rates", sides[1], {
    corrected: "words corrected",
    uncorrectable: "uncorrectable",
    passed: "passed wrong",
    residual: "bits left wrong",
  });
  showCosts("bare-costs", costs[0]);
  showCosts("coded-costs", costs[1]);
});
on("link-error", (/** @type {{message: string}} */ { message }) => show("link-error", message));

upload.addEventListener("change", async () => {
  const file = upload.files?.[0];
  if (file && file.size > MAX_FILE_BYTES) {
    show("link-error", `${file.name} is larger than the limit of ${MAX_FILE_BYTES / 1e6} MB.`);
    return;
  }
  try {
    send(file ? await ownPicture(file) : builtInPicture());
    resume();
  } catch {
    show("link-error", `${file?.name} is no picture that this browser can read.`);
  }
});
find("link-form", HTMLFormElement).addEventListener("input", resume);
onClick("pause", () => {
  paused = !paused;
  update();
});
linkable("link", {
  save: () => saveForm("link-form"),
  load(settings) {
    loadForm("link-form", settings);
    resume();
  },
});
onClick("scattered", () => preset("bsc", "1"));
onClick("bursts", () => preset("gilbert-elliott", "1"));
onClick("interleaved", () => preset("gilbert-elliott", "1024"));
send(builtInPicture());
