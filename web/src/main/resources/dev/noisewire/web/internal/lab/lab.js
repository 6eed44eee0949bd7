import "./codeword.js";
import { currentView, followAddress } from "./address.js";
import "./experiment.js";
import { find } from "./dom.js";
import { setFramesVisible } from "./frames.js";
import { setLinkVisible } from "./link.js";

const VIEWS = ["codeword", "link", "frames", "experiment"];

function route() {
  const current = currentView();
  VIEWS.forEach((view) => (find(`${view}-view`, HTMLElement).hidden = view !== current));
  document.querySelectorAll("nav a").forEach((link) => {
    link.ariaCurrent = link.getAttribute("href") === `#${current}` ? "page" : null;
  });
  followAddress();
  setLinkVisible(current === "link" && !document.hidden);
  setFramesVisible(current === "frames" && !document.hidden);
}

window.addEventListener("hashchange", route);
document.addEventListener("visibilitychange", route);
document.addEventListener("submit", (event) => event.preventDefault());
route();
