import { debounced, find, onClick, show } from "./dom.js";
import { on } from "./socket.js";

/**
 * The page's address holds the view and its settings, as in #frames?scheme=go-back-n, so that a link opens the same.
 * @typedef {{save: () => Record<string, string>, load: (settings: URLSearchParams) => void}} Linkable
 */

/** @type {Map<string, Linkable>} */
const views = new Map();
let written = "";
/** @type {string[]} the parts of the latest link that could not be followed */
let unknown = [];
/** @type {string | null} the host by which other machines reach the lab, if they can */
let outside = null;

/**
 * @param {string} view
 * @param {Linkable} linkable
 */
export function linkable(view, linkable) {
  views.set(view, linkable);
}

/** @returns {string} the view that the address names, or else the first */
export function currentView() {
  const named = location.hash.slice(1).split("?")[0];
  return views.has(named) ? named : "codeword";
}

/** Gives the view the settings in the address, unless they are those that it wrote there. */
export function followAddress() {
  const settings = new URLSearchParams(location.hash.replace(/^[^?]*/, ""));
  if (settings.size > 0 && location.hash !== written) {
    unknown = [];
    show("address-error", "");
    views.get(currentView())?.load(settings);
  }
  updateAddress();
}

function write() {
  const view = currentView();
  const settings = `${new URLSearchParams(views.get(view)?.save())}`.replace(/%3A/g, ":").replace(/%2C/g, ",");
  history.replaceState(null, "", `#${view}?${settings}`);
  written = location.hash;
}

export const updateAddress = debounced(write, 200);

/** @param {string} what the part of a link that cannot be followed */
export function complain(what) {
  unknown.push(what.slice(0, 80));
  show("address-error", `This view does not offer all that the link has, and leaves out ${unknown.slice(0, 9).join(", ")}.`);
}

/**
 * @param {string} id
 * @returns {(HTMLInputElement | HTMLSelectElement)[]}
 */
function fields(id) {
  return [...find(id, HTMLFormElement).querySelectorAll("input, select")].filter(
    (field) => field instanceof HTMLInputElement || field instanceof HTMLSelectElement,
  );
}

/**
 * @param {string} id
 * @returns {Record<string, string>}
 */
export function saveForm(id) {
  return Object.fromEntries(fields(id).map((field) => [field.id, field.value]));
}

/**
 * What a link leaves out is as the page starts.
 * @param {string} id
 * @param {URLSearchParams} settings
 */
export function loadForm(id, settings) {
  find(id, HTMLFormElement).reset();
  for (const field of fields(id)) {
    const [usual, wanted] = [field.value, settings.get(field.id) ?? field.value];
    field.value = wanted;
    if (field.value !== wanted || (field instanceof HTMLSelectElement && field.selectedIndex < 0)) {
      field.value = usual;
      complain(`${field.id}=${wanted}`);
    }
  }
}

function share() {
  write();
  const link = new URL(location.href);
  const isLocal = ["localhost", "127.0.0.1", "[::1]", "0.0.0.0"].includes(link.hostname);
  link.hostname = isLocal && outside ? outside : link.hostname;
  const field = Object.assign(find("shared-link", HTMLTextAreaElement), { value: link.href });
  show(
    "shared-reach",
    isLocal && !outside
      ? "Only this machine can open it. For a class, start the lab with --listen 0.0.0.0:8642."
      : "Anyone on this network can open it, and sees what you see now.",
  );
  find("sharing", HTMLDialogElement).showModal();
  field.select();
}

on("host", (/** @type {{host: string | null}} */ { host }) => (outside = host));
onClick("share", share);
onClick("shared", () => find("sharing", HTMLDialogElement).close());
["input", "change", "click", "keyup"].forEach((type) => document.addEventListener(type, updateAddress));
