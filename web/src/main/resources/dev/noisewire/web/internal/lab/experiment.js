import { complain, linkable } from "./address.js";
import { debounced, find, make, onClick, select, show } from "./dom.js";
import { on, send } from "./socket.js";

/**
 * @typedef {{points: number, stopped: boolean, failure: string, notes: string[], conclusion: string[],
 *   svg: string | null, files: Record<string, string>}} Ending
 */

const text = find("text", HTMLTextAreaElement);
const gutter = find("gutter", HTMLElement);
const progress = find("progress", HTMLProgressElement);
const downloads = find("downloads", HTMLElement);
let running = false;

/** @type {Map<string, string>} the examples' texts by their names, once the lab has sent them */
let examples = new Map();

/** @type {URLSearchParams | null} the settings of a link that was opened before that */
let linked = null;

/** Whether the run under way belongs to an example that is no longer shown. */
let abandoned = false;

/** @param {number} wrong the line to mark, or 0 */
function numberLines(wrong) {
  gutter.replaceChildren(
    ...text.value.split("\n").map((_, i) => make("div", { class: i + 1 === wrong ? "wrong" : "" }, `${i + 1}`)),
  );
  gutter.scrollTop = text.scrollTop;
  text.ariaInvalid = `${wrong > 0}`;
}

const check = debounced(() => send({ type: "experiment-check", text: text.value }), 250);

function edited() {
  sessionStorage.setItem("example", select("example").value);
  sessionStorage.setItem("experiment", text.value);
  numberLines(0);
  check();
}

/** @param {boolean} now */
function setRunning(now) {
  const [run, stop] = ["run", "stop"].map((id) => find(id, HTMLButtonElement));
  const hadFocus = document.activeElement === (now ? run : stop);
  running = now;
  run.disabled = now;
  stop.disabled = !now;
  if (hadFocus) {
    (now ? stop : run).focus();
  }
}

/** @param {string} state */
function clearResults(state) {
  downloads.querySelectorAll("a").forEach((link) => URL.revokeObjectURL(link.href));
  downloads.replaceChildren();
  find("curves", HTMLElement).replaceChildren();
  progress.value = 0;
  show("state", state);
  show("notes", "");
  show("conclusion", "");
  find("plot-choice", HTMLElement).hidden = true;
}

/** @param {string | null | undefined} svg */
function draw(svg) {
  if (svg) {
    find("curves", HTMLElement).replaceChildren(new DOMParser().parseFromString(svg, "image/svg+xml").documentElement);
  }
}

/**
 * @param {string} name
 * @param {string | null} own a text in place of the example's
 */
function open(name, own) {
  select("example").selectedIndex = Math.max(0, [...examples.keys()].indexOf(name));
  text.value = own ?? examples.get(select("example").value) ?? "";
  edited();
  abandoned = running;
  send({ type: "experiment-stop" });
  clearResults("Press Run, and the curves fill in here.");
}

/** @param {URLSearchParams} settings */
function follow(settings) {
  const name = settings.get("example") ?? "";
  if (name && !examples.has(name)) {
    complain(`example=${name}`);
  }
  open(name, settings.get("text"));
}

on("examples", (/** @type {{examples: {name: string, text: string}[]}} */ message) => {
  examples = new Map(message.examples.map((example) => [example.name, example.text]));
  select("example").replaceChildren(...[...examples.keys()].map((name) => make("option", {}, name)));
  if (linked) {
    follow(linked);
  } else {
    open(sessionStorage.getItem("example") ?? "", sessionStorage.getItem("experiment"));
  }
});

on("experiment-checked", (/** @type {{summary: string, warnings: string[]}} */ { summary, warnings }) => {
  show("experiment-error", "");
  show("summary", [summary, ...warnings.map((warning) => `Note: ${warning}.`)].join(" "));
});

on("experiment-error", (/** @type {{message: string}} */ { message }) => {
  numberLines(Number(/^line:(\d+)/.exec(message)?.[1] ?? 0));
  show("experiment-error", message.replace(/^line:/, "Line ").replace(/ line:(\d)/g, " line $1"));
  show("summary", "");
});

on("experiment-started", (/** @type {{plot: string, columns: string[][]}} */ { plot, columns }) => {
  setRunning(true);
  abandoned = false;
  clearResults("Starting.");
  select("plot").replaceChildren(...columns.map(([value, title]) => make("option", { value }, title)));
  select("plot").value = plot;
  find("plot-choice", HTMLElement).hidden = false;
  show("experiment-error", "");
});

on("experiment-progress", (/** @type {{done: number, points: number, bits: number, svg: string | null}} */ update) => {
  if (running && !abandoned) {
    progress.value = update.done / update.points;
    const point = Math.min(update.points, Math.floor(update.done) + 1);
    show("state", `Point ${point} of ${update.points}, ${(update.bits / 1e9).toFixed(1)} billion bits so far`);
    draw(update.svg);
  }
});

on(
  "experiment-ended",
  (/** @type {Ending} */ end) => {
    setRunning(false);
    if (abandoned) {
      return;
    }
    show("notes", end.notes.map((note) => `${note[0].toUpperCase()}${note.slice(1)}.`).join("\n"));
    progress.value = end.stopped ? progress.value : 1;
    show("state", `${end.stopped ? "Stopped after" : "Measured"} ${end.points} point${end.points === 1 ? "" : "s"}.`);
    show("experiment-error", end.failure);
    show("conclusion", end.conclusion.join("\n"));
    draw(end.svg);
    downloads.replaceChildren(
      ...Object.entries(end.files).map(([name, content]) =>
        make("a", { href: URL.createObjectURL(new Blob([content])), download: name }, `↓ ${name}`),
      ),
    );
  },
);

on("experiment-plot", (/** @type {{svg: string}} */ { svg }) => draw(svg));

select("plot").addEventListener("change", () => send({ type: "experiment-plot", column: select("plot").value }));
select("example").addEventListener("change", () => open(select("example").value, null));
linkable("experiment", {
  save() {
    const example = select("example").value;
    if (examples.size === 0) {
      return Object.fromEntries(linked ?? []);
    }
    return text.value === examples.get(example) ? { example } : { example, text: text.value };
  },
  load: (settings) => (examples.size > 0 ? follow(settings) : (linked = settings)),
});
const curves = find("curves", HTMLElement);
const tellWidth = debounced(() => curves.clientWidth && send({ type: "experiment-width", width: curves.clientWidth }), 50);
new ResizeObserver(tellWidth).observe(curves);
text.addEventListener("input", edited);
text.addEventListener("scroll", () => (gutter.scrollTop = text.scrollTop));
onClick("run", () => send({ type: "experiment-run", text: text.value }));
onClick("stop", () => send({ type: "experiment-stop" }));
