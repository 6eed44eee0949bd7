import { send } from "./socket.js";

/**
 * Times are in frame times. A rung is one transmission, with the state of the receiver once it has arrived.
 * @typedef {{number: number, frame: number, start: number, repeat: boolean, newest: number, flips: number,
 *   outcome: string, delivered: number, held: number[], totals: Record<string, number>, efficiency: number}} Rung
 * @typedef {{value: number | null, exact: boolean, spoilt: number | null, formula: string}} Theory
 * @typedef {{id: string, delay: number, window: number | null, buffers: boolean, payload: number, theory: Theory,
 *   rungs: Rung[]}} Answer
 */

/** Either side of now, the page keeps at least so many transmissions, which is more than a screen shows. */
const MARGIN = 64;
let requests = 0;

/** A stretch of one run of the simulation, and a clock that moves through it. It decides nothing about any frame. */
export class Run {
  now = 0;
  /** @type {Rung[]} */
  rungs = [];
  /** @type {Omit<Answer, "rungs"> | null} */
  line = null;
  /** @type {Map<number, string>} the kind of damage, by the transmission's number */
  damage = new Map();

  #settings;
  /** @type {{id: string, jumpTo?: number} | null} */
  #awaited = null;

  /** @param {Record<string, string | null>} settings */
  constructor(settings) {
    this.#settings = settings;
    this.#ask(0);
  }

  /**
   * @param {number} from the first transmission to fetch
   * @param {number} [jumpTo] the transmission to which the clock then goes
   */
  #ask(from, jumpTo = this.#awaited?.jumpTo) {
    this.#awaited = { id: `${++requests}`, jumpTo };
    send({
      type: "frames",
      id: this.#awaited.id,
      ...this.#settings,
      damage: [...this.damage].map(([number, kind]) => ({ number, kind })),
      from: Math.max(0, jumpTo === undefined ? from : jumpTo - MARGIN),
      count: 4 * MARGIN,
    });
  }

  /** @param {Answer} answer is ignored if a later request has replaced its own */
  receive({ rungs, ...line }) {
    if (line.id === this.#awaited?.id) {
      const jumpTo = this.#awaited.jumpTo;
      const earlier = jumpTo === undefined ? this.rungs.filter(({ number }) => number < rungs[0].number) : [];
      this.#awaited = null;
      this.line = line;
      this.rungs = [...earlier.slice(-2 * MARGIN), ...rungs];
      this.now = rungs.find(({ number }) => number === jumpTo)?.start ?? this.now;
    }
  }

  /** Whether what the page holds may be out of date. */
  get waiting() {
    return this.#awaited !== null;
  }

  /** @param {number} time */
  advanceTo(time) {
    this.now = time;
    const ahead = this.rungs.at(-MARGIN);
    if (ahead && time > ahead.start && !this.waiting) {
      this.#ask(ahead.number + MARGIN);
    }
  }

  /** @param {number} transmissions */
  skip(transmissions) {
    this.#ask(0, (this.#awaited?.jumpTo ?? this.#current()) + transmissions);
  }

  /**
   * Damages a transmission that has not arrived yet, which leaves the past as it was.
   * @param {Rung} rung
   * @param {string} kind
   */
  hit(rung, kind) {
    this.damage.set(rung.number, kind);
    this.#ask(this.#current() - MARGIN);
  }

  /** @returns {Rung | undefined} the newest transmission on the line that was not yet hit, or else the next to leave */
  target() {
    const open = this.rungs.filter((rung) => this.arrival(rung) > this.now && !this.damage.has(rung.number));
    return open.filter(({ start }) => start <= this.now).at(-1) ?? open[0];
  }

  #current() {
    return this.latest(({ start }) => start)?.number ?? 0;
  }

  /**
   * @param {(rung: Rung) => number} timeOf
   * @returns {Rung | undefined} the last transmission for which that time has come
   */
  latest(timeOf) {
    return this.rungs.filter((rung) => timeOf(rung) <= this.now).at(-1);
  }

  /** When a transmission's last bit reaches the receiver. */
  arrival = (/** @type {Rung} */ { start }) => start + 1 + (this.line?.delay ?? 0);

  /** When its answer reaches the sender. */
  answer = (/** @type {Rung} */ { start }) => start + 1 + 2 * (this.line?.delay ?? 0);

  /** @returns {number[]} the times at which a frame starts or arrives, or an answer does */
  events() {
    return this.rungs.flatMap((rung) => [
      rung.start,
      this.arrival(rung),
      ...(rung.outcome === "discarded" ? [] : [this.answer(rung)]),
    ]);
  }
}

/**
 * Sequence numbers wrap, as on a real link, so that they stay short enough to read.
 * @param {number} frame
 * @returns {string}
 */
export function sequence(frame) {
  return `${frame % 100}`;
}
