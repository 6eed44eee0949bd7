import { shape } from "./dom.js";

export const SENDER = 0;
export const RECEIVER = 1;

/** How many frame times the sheet shows past now. */
const LEAD = 1.6;

/** Where the ladder's times lie on the screen. Time runs to the right, or down a screen that is upright. */
export class Sheet {
  /**
   * @param {HTMLElement} element
   * @param {number} now
   */
  constructor(element, now) {
    const { clientWidth: width, clientHeight: height } = element;
    const style = getComputedStyle(element);
    this.rem = parseFloat(style.fontSize);
    this.upright = style.getPropertyValue("--time").trim() === "down";
    this.along = this.upright ? height : width;
    this.across = this.upright ? width : height;
    this.frameTime = (this.upright ? 2 : 3.3) * this.rem;
    this.boxDepth = (this.upright ? 4.2 : 3.2) * this.rem;
    /** The timers run outside the sender's boxes. */
    this.timerDepth = 1.7 * this.rem;
    this.earliest = Math.max(-0.05, now + LEAD - this.along / this.frameTime);
    this.horizon = this.earliest + this.along / this.frameTime + 1;
  }

  /**
   * @param {number} time
   * @param {number} way from SENDER to RECEIVER
   * @param {number} past how many pixels further in the receiver's direction
   * @returns {number[]}
   */
  at(time, way, past = 0) {
    const along = (time - this.earliest) * this.frameTime;
    const first = this.timerDepth + this.boxDepth;
    const across = first + way * (this.across - first - this.boxDepth) + past;
    return this.upright ? [across, along] : [along, across];
  }

  /**
   * @param {string} style
   * @param {...number[]} points
   * @returns {SVGElement}
   */
  polygon(style, ...points) {
    return shape("polygon", { class: style, points: points.join(" ") });
  }

  /**
   * @param {string} style
   * @param {number[]} place
   * @param {...SVGElement} parts drawn around that place
   * @returns {SVGElement}
   */
  group(style, place, ...parts) {
    return shape("g", { class: style, transform: `translate(${place.join(" ")})` }, ...parts);
  }
}
