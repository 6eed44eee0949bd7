import { show } from "./dom.js";

const socket = new WebSocket(`ws://${location.host}/socket`);
socket.binaryType = "arraybuffer";

/** @type {Map<string, (message: any) => void>} */
const listeners = new Map();

/** @type {Promise<Event>} */
const opened = new Promise((resolve) => socket.addEventListener("open", resolve));

socket.addEventListener("message", ({ data }) => {
  const message = typeof data === "string" ? JSON.parse(data) : data;
  listeners.get(message.type ?? "binary")?.(message);
});
socket.addEventListener("close", ({ reason }) => {
  show("offline", `The lab has hung up${reason ? `: ${reason}` : ""}. Reload this page once it is running.`);
});

/**
 * @template T
 * @param {string} type a message's type, or "binary"
 * @param {(message: T) => void} listener
 */
export function on(type, listener) {
  listeners.set(type, listener);
}

/** @param {Record<string, unknown> | Uint8Array<ArrayBuffer>} message */
export function send(message) {
  opened.then(() => {
    if (socket.readyState === WebSocket.OPEN) {
      socket.send(message instanceof Uint8Array ? message : JSON.stringify(message));
    }
  });
}
