/** The tabs beside the picture. Their HTML comes from the backend, and its data attributes say what a click does. */
import { h, pressByKey, rewrite } from "./dom.js";
import { Covers, cutsOf } from "./lines.js";

const TAB_TITLES = { step: "Step", vertex: "Vertex", cells: "Cells", edges: "Edges", matrices: "Matrices", formulas: "All formulas" };

/** The parts of the state that each tab's content depends on. */
const TAB_SOURCES = {
  step: ["step"],
  vertex: ["focus", "step", "scene"],
  cells: ["cells"],
  edges: ["focus"],
  matrices: [],
  formulas: ["step"],
};

export class Panels {
  constructor(shell) {
    this.shell = shell;
    this.options = {};
    this.tabs = h("div.wg-tabs", { role: "tablist", onkeydown: (event) => this.#moveTab(event) });
    this.copy = h("button.wg-quiet", { onclick: () => this.#copy(this.copy, { what: this.active }) }, "Copy LaTeX");
    this.body = h("div.wg-panel", { role: "tabpanel", tabindex: 0 });
    this.covers = new Covers((way) => this.body.scrollBy(0, way * 0.6 * this.body.clientHeight));
    this.frame = h("div.wg-pane", {
      onclick: (event) => this.#click(event),
      ondblclick: (event) => event.target.closest("[data-cell]") && shell.ask("open_cell", { cell: Number(event.target.closest("[data-cell]").dataset.cell) }),
      onkeydown: (event) => (event.key === "Enter" && event.target.matches("[data-field]") ? this.#enter(event.target) : pressByKey(event)),
      onmousedown: (event) => event.shiftKey && event.target.closest("[data-cell]") && event.preventDefault(), // or it would select text
      onpointerover: (event) => shell.point(Number(event.target.closest("[data-v]")?.dataset.v) || null),
      onpointerleave: () => shell.point(null),
    }, this.covers.elements, this.body);
    this.frame.addEventListener("scroll", () => ((this.isScrolled = this.body.scrollTop > 0), this.covers.show(cutsOf(this.body))), true);
    this.foot = h("div.wg-tabfoot", {}, shell.quiz.toggle, this.covers.more, this.copy);
    this.element = h("div.wg-tabbed", {}, this.tabs, this.frame, this.foot);
    const sizes = new ResizeObserver(() => (this.#forgetPrepared(), this.#cover()));
    sizes.observe(this.frame);
    shell.ended.signal.addEventListener("abort", () => sizes.disconnect());
  }

  update(changed) {
    const { scene } = this.shell.state;
    if (changed.has("scene") && scene.table !== this.table) changed.add("cells"), (this.table = scene.table);
    if (changed.has("graph")) [this.options, this.described] = [{}, null];
    if (changed.has("step") || changed.has("focus")) for (const options of Object.values(this.options)) delete options.most;
    if (String(scene.tabs) !== this.listed) {
      this.listed = String(scene.tabs);
      const tab = (name) => h("button", { role: "tab", "data-tab": name, onclick: () => this.shell.showTab(name) }, TAB_TITLES[name]);
      this.tabs.replaceChildren(...scene.tabs.map(tab));
    }
    if (!scene.tabs.includes(this.active)) this.active = scene.tabs[0];
    for (const tab of this.tabs.children) {
      tab.setAttribute("aria-selected", tab.dataset.tab === this.active);
      tab.tabIndex = tab.dataset.tab === this.active ? 0 : -1;
    }
    this.body.setAttribute("aria-label", TAB_TITLES[this.active]);
    this.foot.hidden = !scene.stepper;
    this.copy.hidden = !(this.active === "step" || this.active === "formulas") || this.shell.quiz.asking || (this.active === "step" && this.shell.state.step.vertex === 1);
    if (this.shown !== this.active || changed.has("graph") || TAB_SOURCES[this.active].some((part) => changed.has(part))) {
      this.load(changed.has("graph") ? false : undefined);
    } else if (changed.has("focus")) this.#markCell(), this.#showAccount();
    else if (changed.has("scene")) this.#markCell();
  }

  async load(keepPlace = this.shown === this.active && (this.active === "cells" || this.active === "edges")) {
    const [name, ticket] = [this.active, (this.ticket = {})];
    const { step } = this.shell.state;
    if (name !== this.shown) this.body.replaceChildren(), this.#forgetPrepared();
    if (name !== "vertex") this.described = null;
    this.shown = this.body.dataset.tab = name;
    if (name === "step" && this.shell.quiz.showIn(this.body)) return this.body.scrollTo(0, 0), this.#cover();
    let html = step.html;
    if (name !== "step" || this.options.step?.most || this.options.step?.whole || !html) {
      this.body.setAttribute("aria-busy", true);
      if (name === "step" && !html) return; // a large graph's derivation follows its picture
      const reply = await this.shell.backend.ask("panel", { name, options: this.options[name] ?? {} });
      if (ticket !== this.ticket) return;
      if (reply.notices?.length) this.shell.inform(reply.notices.join(" "));
      html = reply.result ?? h("p.wg-main.wg-muted", {}, reply.error ?? "Cancelled.").outerHTML;
    }
    this.body.removeAttribute("aria-busy");
    const scrollers = () => [this.body, ...this.body.querySelectorAll(".wg-scroll")];
    const places = (keepPlace ? scrollers() : []).map((element) => [element.scrollLeft, element.scrollTop]);
    if (this.isScrolled && !keepPlace) this.body.scrollTop = 0; // even to ask would lay the page out once more
    if (html === this.prepared?.html && !this.body.matches(":focus-within") && !this.shell.state.focus.why) return this.#showPrepared();
    rewrite(this.body, html), this.#forgetPrepared();
    this.#showAccount(keepPlace);
    scrollers().forEach((element, i) => places[i] && element.scrollTo(...places[i]));
    if (!keepPlace && this.body.querySelector("[data-scroll=end]")) this.body.scrollTop = this.body.scrollHeight;
    if (!keepPlace || places.length === 1) this.#scrollToCell(0);
    this.#markCell();
    this.#cover();
    this.#markVertex();
  }

  /** Lay out what the Step tab will probably show next, in a second panel that cannot be seen. */
  prepare(html) {
    this.#forgetPrepared();
    if (!html || this.active !== "step" || this.shell.quiz.box.checked || !CSS.supports("content-visibility: hidden")) return;
    const body = h("div.wg-panel", { "data-tab": "step", "aria-label": TAB_TITLES.step, html });
    this.frame.append(body);
    this.prepared = { html, body, cuts: cutsOf(body) }; // to measure it is to lay it out
    body.classList.add("wg-ahead");
  }

  #showPrepared() {
    this.body.remove();
    this.body = Object.assign(this.prepared.body, { className: "wg-panel", tabIndex: 0 });
    this.body.setAttribute("role", "tabpanel");
    this.covers.show(this.prepared.cuts);
    this.prepared = this.isScrolled = null;
  }

  #forgetPrepared() {
    this.prepared?.body.remove();
    this.prepared = null;
  }

  #cover() {
    cancelAnimationFrame(this.covering);
    this.covering = requestAnimationFrame(() => this.covers.show(cutsOf(this.body)));
  }

  /** Put the account of the chosen edge or candidate under the step's list of them. */
  #showAccount(keepPlace) {
    const [place, { why }] = [this.body.querySelector(".wg-outcome + .wg-account"), this.shell.state.focus];
    if (!place) return;
    for (const button of this.body.querySelectorAll(".wg-outcome [data-v]")) button.setAttribute("aria-pressed", Number(button.dataset.v) === why?.vertex);
    place.innerHTML = why?.html ?? "";
    if (why && !keepPlace) {
      const [at, room] = [place.getBoundingClientRect(), this.body.getBoundingClientRect()];
      this.body.scrollTop += Math.min(at.top - room.top, Math.max(at.bottom - room.bottom, -this.body.scrollTop));
      if (place.closest(".wg-page") && this.body.matches(":focus-within")) place.scrollIntoView({ block: "nearest" }); // as on a phone
    }
    this.#cover();
  }

  async #unfoldAccount(place) {
    const html = (await this.shell.ask("panel", { name: "account", options: {} }))?.result;
    if (html) rewrite(place, html), this.#cover();
  }

  /** The picture marks the vertex that the Vertex tab describes, even if nobody has chosen it. */
  #markVertex() {
    const before = this.described;
    this.described = Number(this.body.querySelector(".wg-portrait [data-v]")?.dataset.v) || null;
    if (this.described) this.shell.view.reveal(this.described);
    if (this.described || before) this.shell.redraw();
  }

  /** Light the terms of a vertex. */
  light(v) {
    for (const element of this.body.querySelectorAll(".wg-lit")) element.classList.remove("wg-lit");
    for (const element of this.body.querySelectorAll(`[data-v="${v}"]`)) element.classList.add("wg-lit");
  }

  #markCell() {
    for (const element of this.body.querySelectorAll(".wg-chosen[data-cell]")) element.classList.remove("wg-chosen");
    const chosen = this.shell.comparing.chosen();
    for (const cell of chosen) for (const element of this.body.querySelectorAll(`[data-cell="${cell}"]`)) element.classList.add("wg-chosen");
    if (chosen.length < 2 || !this.body.querySelector("tr.wg-chosen:is(:hover, :focus-within)")) this.#scrollToCell(chosen.at(-1));
    this.shell.comparing.showButton();
  }

  #scrollToCell(cell) {
    for (const element of this.body.querySelectorAll(`[data-cell="${cell}"]`)) {
      const scroller = element.closest(".wg-scroll"); // scrollIntoView would move the notebook too
      const [at, room] = [element.getBoundingClientRect(), scroller.getBoundingClientRect()];
      if (at.top < room.top + 20 || at.bottom > room.bottom) scroller.scrollTop += at.top - room.top - room.height / 2;
      if (at.left < room.left || at.left > room.right - 40) scroller.scrollLeft += at.left - room.left - room.width / 2;
    }
  }

  /** A text box does what a button would, with its text as one more field. */
  #enter({ dataset: { field, ask }, value }) {
    const { command, ...args } = { ...JSON.parse(ask ?? "{}"), [field]: value };
    if (command) this.shell.ask(command, args);
    else Object.assign((this.options[this.active] ??= {}), args), this.load(true);
  }

  #click({ target, shiftKey }) {
    if (target.matches("[data-field]")) return;
    if (target.closest("[data-comparing]")) return this.shell.comparing.toggle();
    const cell = target.closest("[data-cell]")?.dataset.cell;
    if (cell && target.closest("[data-ask]").matches("[data-cell], .wg-pick") && this.shell.comparing.takes(Number(cell), shiftKey)) return;
    const control = target.closest("[data-ask], [data-option], [data-copy], [data-more], [data-sort], [data-text], [data-why], [data-whole], .wg-term");
    if (!control || !this.body.contains(control)) return;
    const { ask, option, copy, more, sort, text, why, whole, v } = control.dataset;
    const options = (this.options[this.active] ??= {});
    if (control.matches(".wg-outcome [aria-pressed=true]")) this.shell.ask("select");
    else if (ask) this.shell.obey(control);
    else if (why) this.shell.stepper.why(JSON.parse(why).edge);
    else if (whole !== undefined) this.#unfoldAccount(control.closest(".wg-account"));
    else if (text) this.shell.copy(control, text);
    else if (copy) this.#copy(control, JSON.parse(copy));
    else if (sort !== undefined) sortTable(control);
    else if (option) Object.assign(options, JSON.parse(option)), this.load(true);
    else if (more !== undefined) (options.most = 4 * (options.most ?? 36)), this.load(true);
    else if (!getSelection().isCollapsed) return;
    else if (this.shell.state.scene.nature.close_up || control.querySelector(".wg-makes-edge") && this.active === "step") this.shell.ask("why", { vertex: Number(v) });
    else this.shell.view.reveal(Number(v));
  }

  async #copy(button, request) {
    const text = (await this.shell.ask("text", request))?.result;
    if (text != null) this.shell.copy(button, text);
  }

  #moveTab(event) {
    const way = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    if (!way) return;
    const { tabs } = this.shell.state.scene;
    this.shell.showTab(tabs.at((tabs.indexOf(this.active) + way) % tabs.length));
    this.tabs.querySelector("[aria-selected=true]").focus();
  }
}

/** Sort a table by the column of this heading's button, and the other way at the next click. */
function sortTable(button) {
  const [heading, table] = [button.closest("th"), button.closest("table")];
  const way = heading.getAttribute("aria-sort") === "ascending" ? -1 : 1;
  for (const other of table.querySelectorAll("th")) other.removeAttribute("aria-sort");
  heading.setAttribute("aria-sort", way > 0 ? "ascending" : "descending");
  const key = (row) => row.cells[heading.cellIndex].dataset.key ?? row.cells[heading.cellIndex].textContent;
  const { compare } = new Intl.Collator("en", { numeric: true });
  table.tBodies[0].append(...[...table.tBodies[0].rows].sort((a, b) => way * compare(key(a), key(b))));
}
