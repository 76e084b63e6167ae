// @ts-check
/** The Layout menu. Until the user chooses from it, each tab gets the layout that suits the graph and the screen. */
import { fill, h } from "../../web/static/ui/dom.js";

/** @import { LiveShell } from "./shell.js" */

/** What the bars above and below the canvas take, in pixels. The canvas itself changes its height with the layout. */
const BARS = 130;

export class LayoutMenu {
  #asked = "";
  #waiting = 0;

  /** @param {LiveShell} shell */
  constructor(shell) {
    this.shell = shell;
    this.menu = /** @type {HTMLSelectElement} */ (h("select.wg-quiet", { "aria-label": "Layout", onchange: () => this.#choose() }));
    this.element = h("label", {}, "Layout", this.menu);
    const sizes = new ResizeObserver(() => this.#suit());
    sizes.observe(shell.element);
    shell.ended.signal.addEventListener("abort", () => sizes.disconnect());
  }

  async #choose() {
    const reply = await this.shell.ask("lay_out", { layout: this.menu.value });
    const { layout, nature } = this.shell.state.scene;
    if (reply && nature.tab) this.shell.showTab(nature.tab);
    this.menu.value = layout;
  }

  /** Ask once for each tab, graph and size, so that two views of one explorer do not undo each other for ever. */
  #suit() {
    const { state, picture, panels } = this.shell;
    if (!state.scene?.suited || !picture.clientWidth) return;
    const { suited, room, layout, graph } = state.scene;
    const height = Math.max(picture.clientHeight - BARS, 260);
    const crowded = !room || picture.clientWidth < room[0] || height < room[1];
    const wanted = suited[panels.active]?.[Number(crowded)];
    const request = JSON.stringify([graph, panels.active, crowded]);
    if (request === this.#asked) return;
    this.#asked = request;
    if (wanted && (wanted !== layout || this.#waiting)) this.#ask(panels.active, crowded);
  }

  /** @param {string} tab @param {boolean} crowded */
  async #ask(tab, crowded) {
    this.#waiting++;
    await this.shell.stepper.walk; // this request would cancel a step that is under way
    await this.shell.backend.ask("suit", { tab, crowded });
    this.#waiting--;
  }

  update() {
    const { layouts, layout } = this.shell.state.scene;
    fill(this.menu, layouts, layout);
    queueMicrotask(() => this.#suit()); // once the shell has drawn it
  }
}
