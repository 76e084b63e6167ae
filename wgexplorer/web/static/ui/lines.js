// @ts-check
/** A scrolling panel shows each line whole or not at all: what the panel's edge would cut is covered until it fits. */
import { h } from "./dom.js";

const UNBROKEN = "figure, button, svg, tr, .wg-chip";
const SHORT_EQUATION = 75; // pixels: an equation or a reason up to this height is not parted between its lines
const SCRIPT_REACH = 6; // pixels by which a subscript or a superscript may leave its line
const BLANK = 1; // pixels at the top and the foot of a line that hold no ink

/**
 * The boxes of the text and the controls in `parent` that the height `y` passes through.
 * @param {Element} parent
 * @param {number} y
 * @returns {DOMRect[]}
 */
function boxesCutAt(parent, y) {
  const isCut = (/** @type {DOMRect} */ box) => box.top + BLANK < y && y < box.bottom - BLANK;
  return [...parent.childNodes].flatMap((node) => {
    if (!(node instanceof Element)) {
      const range = document.createRange();
      range.selectNode(node);
      return [...range.getClientRects()].filter(isCut);
    }
    const box = node.getBoundingClientRect();
    if (node.matches(".wg-scroll")) return []; // it scrolls by itself
    const isShort = node.matches(".wg-right, .wg-reason") && box.height <= SHORT_EQUATION;
    if (node.matches(UNBROKEN) || (isShort && isCut(box))) return [box].filter(isCut);
    const hasNoBox = box.height === 0; // as with display: contents
    return hasNoBox || (box.top - SCRIPT_REACH < y && y < box.bottom + SCRIPT_REACH) ? boxesCutAt(node, y) : [];
  });
}

/**
 * How far it is from one edge of the panel to the nearest gap between lines, or 0 if no gap is near.
 * @param {HTMLElement} panel
 * @param {"top" | "bottom"} edge
 */
function distanceToGap(panel, edge) {
  const room = panel.getBoundingClientRect();
  let y = room[edge];
  while (Math.abs(y - room[edge]) < room.height / 3) {
    const cut = boxesCutAt(panel, y);
    if (!cut.length) return Math.abs(y - room[edge]);
    y = edge === "top" ? Math.max(...cut.map((box) => box.bottom)) : Math.min(...cut.map((box) => box.top));
  }
  return 0;
}

/**
 * How high the covers of a panel must be, or null at an end that it is scrolled to.
 * @typedef {{ top: number | null, foot: number | null, scrollbar: number }} Cuts
 * @param {HTMLElement} panel
 * @returns {Cuts}
 */
export function cutsOf(panel) {
  const isMoreBelow = panel.scrollHeight - panel.scrollTop - panel.clientHeight > 1;
  return {
    top: panel.scrollTop > 0 ? distanceToGap(panel, "top") : null,
    foot: isMoreBelow ? distanceToGap(panel, "bottom") : null,
    scrollbar: panel.offsetWidth - panel.clientWidth,
  };
}

/** The two covers, and the control that says that there is more. Each is styled by itself, so that no term is restyled. */
export class Covers {
  /** @param {(way: number) => void} scroll */
  constructor(scroll) {
    this.ends = [-1, 1].map((way) => {
      const [title, sign, style] = way < 0 ? ["Scroll up", "↑", "wg-cover-top"] : ["Scroll down", "↓", "wg-cover-foot"];
      const button = h(
        "button.wg-quiet",
        { title, "aria-label": title, tabindex: -1, onclick: () => scroll(way) },
        sign,
      );
      return { cover: h(`div.wg-cover.${style}`, { hidden: true }), button };
    });
    this.elements = this.ends.map(({ cover }) => cover);
    this.more = h("span.wg-more", {}, "More", ...this.ends.map(({ button }) => button));
  }

  /** @param {Cuts} cuts */
  show({ top, foot, scrollbar }) {
    [top, foot].forEach((height, i) => {
      const { cover, button } = this.ends[i];
      for (const element of [cover, button]) element.toggleAttribute("hidden", height === null);
      Object.assign(cover.style, { height: `${height ?? 0}px`, right: `${scrollbar}px` });
    });
    this.more.style.visibility = top === null && foot === null ? "" : "visible";
  }
}
