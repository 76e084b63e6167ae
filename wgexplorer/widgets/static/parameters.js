// @ts-check
/** The Parameters button, and the bar that it opens: a number for each class of generators, and the strip of ratios. */
import { h, icon, rewrite, tool } from "../../web/static/ui/dom.js";

/** @import { ParameterControl } from "./protocol.js" */
/** @import { LiveShell } from "./shell.js" */

export class ParameterBar {
  #isOpen = false;
  #layout = "";
  #stripRequests = 0;
  /** @type {number[] | null} What was asked for last, until it arrives. */
  #wanted = null;
  /** @type {HTMLInputElement[]} */
  #boxes = [];

  /**
   * @param {LiveShell} shell
   * @param {HTMLElement} diagram the Coxeter diagram, which shows the parameters while the bar is open
   */
  constructor(shell, diagram) {
    this.shell = shell;
    this.diagram = diagram;
    const title = "Give each class of generators its own parameter L(s)";
    this.button = h("button.wg-quiet", { title, onclick: () => this.#toggle() }, "Parameters");
    this.numbers = h("div.wg-numbers");
    this.strip = h("div.wg-strip", { onclick: (/** @type {MouseEvent} */ event) => this.#clickStrip(event) });
    this.element = h("div.wg-parameters", { role: "group", "aria-label": "Parameters" }, this.numbers, this.strip);
  }

  /** @param {Set<string>} changed the parts of the state that have changed */
  update(changed) {
    if (!changed.has("graph")) return;
    const control = this.shell.state.scene.parameters;
    if (!control) this.#isOpen = false;
    else if (control.values.some((value) => value !== 1)) this.#isOpen = true;
    this.#show();
  }

  #show() {
    const control = this.shell.state.scene.parameters;
    this.button.hidden = !control;
    this.button.setAttribute("aria-pressed", String(this.#isOpen));
    this.element.hidden = !this.#isOpen;
    this.diagram.classList.toggle("wg-with-parameters", this.#isOpen);
    if (!control || !this.#isOpen) return;
    const layout = JSON.stringify(control.classes);
    if (layout !== this.#layout) this.#makeBoxes(control);
    this.#layout = layout;
    this.#fillBoxes(control);
    this.strip.hidden = !control.hasStrip;
    if (control.hasStrip) this.#loadStrip(false);
  }

  /** Opening turns to the cells. Closing puts every parameter back to 1. */
  async #toggle() {
    const { scene, paint } = this.shell.state;
    this.#isOpen = !this.#isOpen;
    this.#show();
    if (this.#isOpen) {
      this.shell.showTab("cells");
      if (scene.nature.bare && paint.scheme === "descents") await this.shell.ask("show", { colour: "cell" });
    } else if (scene.parameters?.values.some((value) => value !== 1)) {
      await this.#change(scene.parameters.values.map(() => 1));
    }
  }

  /** @param {ParameterControl} control */
  #makeBoxes({ classes, greatest }) {
    this.#boxes = [];
    this.strip.replaceChildren();
    const controls = classes.map(({ generators, chips }) => {
      const name = `parameter of ${generators.map((s) => `s${s}`).join(", ")}`;
      const set = (/** @type {number} */ value) => {
        const values = this.#wanted ?? this.shell.state.scene.parameters?.values ?? [];
        this.#change(values.map((old, i) => (generators.includes(i + 1) ? value : old)));
      };
      const step = (/** @type {number} */ way) => {
        const value = box.valueAsNumber + way;
        if (value >= 1 && value <= greatest) set(value);
      };
      const attributes = { type: "number", min: 1, max: greatest, "aria-label": `The ${name}`, onchange: () => set(Number(box.value)) };
      const box = /** @type {HTMLInputElement} */ (h("input", attributes));
      this.#boxes.push(box);
      const lower = tool(`Lower the ${name}`, icon("minus"), () => step(-1), ".wg-quiet");
      const raise = tool(`Raise the ${name}`, icon("plus"), () => step(1), ".wg-quiet");
      return h("span.wg-number", {}, h("span", { html: chips }), lower, box, raise);
    });
    this.numbers.replaceChildren(h("span.wg-math", { html: "<i>L</i>(<i>s</i>)" }), ...controls);
  }

  /** @param {ParameterControl | null} control */
  #fillBoxes(control) {
    control?.classes.forEach(({ generators: [s = 1] }, i) => {
      const box = this.#boxes[i];
      if (box) box.value = String((this.#wanted ?? control.values)[s - 1]);
    });
  }

  /** @param {number[]} values */
  async #change(values) {
    const { shell } = this;
    this.#wanted = values;
    this.#fillBoxes(shell.state.scene.parameters);
    shell.stepper.stop();
    await shell.ask("parameters", { parameters: values, view: shell.snapshot() });
    if (this.#wanted !== values) return;
    this.#wanted = null;
    this.#fillBoxes(shell.state.scene.parameters);
  }

  /** @param {boolean} everything whether to compute the usual ratios even for a large group */
  async #loadStrip(everything) {
    const request = ++this.#stripRequests;
    const { result, error } = await this.shell.backend.ask("ratios", { everything });
    if (request !== this.#stripRequests) return;
    if (error) this.shell.complain(error);
    if (result) rewrite(this.strip, result);
  }

  /** @param {MouseEvent} event */
  #clickStrip({ target }) {
    const pressed = target instanceof Element ? target.closest("button") : null;
    if (pressed?.dataset.parameters) this.#change(JSON.parse(pressed.dataset.parameters).values);
    else if (pressed) this.#loadStrip(true);
  }
}
