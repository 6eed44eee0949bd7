import { send } from "./socket.js";

/**
 * Times are in frame times. A rung is one transmission, with the state of the receiver once it has arrived. A signal is
 * an answer or a timeout that the sender dealt with, with its state afterwards.
 * @typedef {{kind: string, number: number, time: number, heeded: boolean, base: number, acknowledged: number[],
 *   abandoned: number}} Signal
 * @typedef {{number: number, frame: number, start: number, repeat: boolean, newest: number, flips: number,
 *   outcome: string, answer?: {kind: string, frame: number, lost: boolean}, signals: Signal[], delivered: number,
 *   held: number[], totals: Record<string, number>, efficiency: number}} Rung
 * @typedef {{value: number | null, exact: boolean, spoilt: number | null, formula: string}} Theory
 * @typedef {{id: string, delay: number, timeout: number, window: number | null, numbers: number | null,
 *   largest: number | null, buffers: boolean, payload: number, theory: Theory, rungs: Rung[]}} Reply
 * @typedef {{number: number, kind: string}} Fault what is done by hand to the transmission with that number
 * @typedef {{number: number, time?: number}} Place a transmission, and a time near it that is otherwise its start
 * @typedef {{time: number, kind: string, rung: Rung, signal?: Signal}} Happening
 */

export const LOSE_ANSWER = "lose-answer";

/** Either side of now, the page keeps at least so many transmissions, which is more than a screen shows. */
const MARGIN = 64;
let requests = 0;

/** A stretch of one run of the simulation, and a clock that moves through it. It decides nothing about any frame. */
export class Run {
  now = 0;
  /** @type {Rung[]} */
  rungs = [];
  /** @type {Happening[]} in the order of their times */
  events = [];
  /** @type {Omit<Reply, "rungs"> | null} */
  line = null;
  /** @type {Fault[]} */
  faults;

  #settings;
  /** @type {{id: string, jumpTo?: Place} | null} */
  #awaited = null;

  /**
   * @param {Record<string, string | number | null>} settings
   * @param {Fault[]} faults
   * @param {Place} start
   */
  constructor(settings, faults, start) {
    this.#settings = settings;
    this.faults = faults;
    this.#ask(0, start);
  }

  /**
   * @param {number} from the first transmission to fetch
   * @param {Place} [jumpTo] where the clock then goes
   */
  #ask(from, jumpTo = this.#awaited?.jumpTo) {
    this.#awaited = { id: `${++requests}`, jumpTo };
    send({
      type: "frames",
      id: this.#awaited.id,
      ...this.#settings,
      damage: this.faults,
      from: Math.max(0, jumpTo ? jumpTo.number - 2 * MARGIN : from),
      count: 4 * MARGIN,
    });
  }

  /** @param {Reply} reply is ignored if a later request has replaced its own */
  receive({ rungs, ...line }) {
    if (line.id === this.#awaited?.id) {
      const jumpTo = this.#awaited.jumpTo;
      const earlier = jumpTo ? [] : this.rungs.filter(({ number }) => number < rungs[0].number);
      this.#awaited = null;
      this.line = line;
      this.rungs = [...earlier.slice(-3 * MARGIN), ...rungs];
      this.events = this.rungs.flatMap((rung) => this.#eventsOf(rung)).sort(byCause);
      const [landing, next] = rungs.filter(({ number }) => jumpTo && number >= jumpTo.number);
      this.now = landing ? Math.min(next.start, Math.max(landing.start, jumpTo?.time ?? 0)) : this.now;
    }
  }

  /**
   * @param {Rung} rung
   * @returns {Happening[]}
   */
  #eventsOf(rung) {
    const signalled = rung.signals.flatMap((signal) => {
      const cause = this.rungs[signal.number - this.rungs[0].number];
      return cause ? [{ time: signal.time, kind: signal.kind, rung: cause, signal }] : [];
    });
    return [
      { time: rung.start, kind: "leaves", rung },
      { time: this.arrival(rung), kind: "arrives", rung },
      ...(rung.answer?.lost ? [{ time: (this.arrival(rung) + this.answer(rung)) / 2, kind: "vanishes", rung }] : []),
      ...signalled,
    ];
  }

  /** Whether what the page holds may be out of date. */
  get waiting() {
    return this.#awaited !== null;
  }

  /** @returns {Place} */
  get place() {
    return this.#awaited?.jumpTo ?? { number: this.latest(({ start }) => start)?.number ?? 0, time: this.now };
  }

  /** @param {number} time */
  goTo(time) {
    this.now = time;
    const [behind, ahead] = [this.rungs.at(MARGIN), this.rungs.at(-MARGIN)];
    if (ahead && time > ahead.start && !this.waiting) {
      this.#ask(ahead.number + MARGIN);
    } else if (behind && behind.number > MARGIN && time < behind.start && !this.waiting) {
      this.#ask(0, this.place);
    }
  }

  /** @param {number} transmissions */
  skip(transmissions) {
    this.#ask(0, { number: this.place.number + transmissions });
  }

  /**
   * @param {Rung} rung
   * @param {boolean} ofAnswer
   * @returns {Fault | undefined} what was done by hand to its frame, or to its answer
   */
  faultOf(rung, ofAnswer) {
    return this.faults.find(({ number, kind }) => number === rung.number && (kind === LOSE_ANSWER) === ofAnswer);
  }

  /**
   * Does something to a frame or an answer that has not arrived yet, which leaves the past as it was. Doing the same
   * again undoes it.
   * @param {Rung} rung
   * @param {string} kind
   * @returns {boolean} whether the fault is now in place
   */
  toggle(rung, kind) {
    const before = this.faultOf(rung, kind === LOSE_ANSWER);
    const others = this.faults.filter((fault) => fault !== before);
    this.faults = before?.kind === kind ? others : [...others, { number: rung.number, kind }];
    this.#ask(this.place.number - MARGIN);
    return before?.kind !== kind;
  }

  /**
   * @param {boolean} ofAnswer
   * @returns {Rung | undefined} the newest frame, or ACK, that is on its way and was not yet hit, or else the next to leave
   */
  target(ofAnswer) {
    const open = this.rungs
      .filter((rung) => !this.faultOf(rung, ofAnswer))
      .filter((rung) =>
        ofAnswer
          ? rung.answer?.kind === "ack" && !rung.answer.lost && this.answer(rung) > this.now
          : rung.outcome !== "lost" && this.arrival(rung) > this.now,
      );
    return open.filter((rung) => (ofAnswer ? this.arrival(rung) : rung.start) <= this.now).at(-1) ?? open[0];
  }

  /**
   * @param {(rung: Rung) => number} timeOf
   * @returns {Rung | undefined} the last transmission for which that time has come
   */
  latest(timeOf) {
    return this.rungs.filter((rung) => timeOf(rung) <= this.now).at(-1);
  }

  /**
   * @param {number} time
   * @returns {{base: number, acknowledged: number[], abandoned: number}} what the sender knows by then
   */
  sender(time) {
    const last = this.events.filter((event) => event.signal && event.time <= time).at(-1);
    return last?.signal ?? { base: 0, acknowledged: [], abandoned: 0 };
  }

  /** When a transmission's last bit reaches the receiver. */
  arrival = (/** @type {Rung} */ { start }) => start + 1 + (this.line?.delay ?? 0);

  /** When its answer reaches the sender. */
  answer = (/** @type {Rung} */ { start }) => start + 1 + 2 * (this.line?.delay ?? 0);

  /**
   * Unlimited sequence numbers wrap at 100, so that they stay short enough to read.
   * @param {number} frame
   * @returns {string}
   */
  sequence(frame) {
    return `${frame % (this.line?.numbers ?? 100)}`;
  }

  /**
   * Where few numbers are used again and again, a letter stands for a frame's data.
   * @param {number} frame
   * @returns {string}
   */
  letter(frame) {
    return this.line?.numbers ? String.fromCharCode("A".charCodeAt(0) + (frame % 26)) : "";
  }
}

/**
 * At one moment, a frame arrives, then the sender hears of something, and only then does a frame leave.
 * @param {Happening} one
 * @param {Happening} other
 * @returns {number}
 */
function byCause(one, other) {
  const rank = (/** @type {Happening} */ { kind, signal }) => (signal ? 1 : kind === "leaves" ? 2 : 0);
  return one.time - other.time || rank(one) - rank(other);
}
