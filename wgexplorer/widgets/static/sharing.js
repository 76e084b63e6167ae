// @ts-check
/** Keeps the address and the Python line of a view up to date, so that they are at hand even if the kernel stops. */
import { h } from "../../web/static/ui/dom.js";

/** @import { Shared, View } from "./protocol.js" */
/** @import { LiveShell } from "./shell.js" */

/** Milliseconds between two updates. Safari refuses more than 100 changes of the address in 10 seconds. */
const SHARING_PAUSE = 120;

export class Sharing {
  /** @type {Shared | null} What the kernel said last. */
  latest = null;
  #isStale = false;
  #isAsking = false;
  #told = "";

  /**
   * @param {LiveShell} shell
   * @param {(shared: Shared, view: View) => void} listener hears of every update
   */
  constructor(shell, listener) {
    this.shell = shell;
    this.listener = listener;
    // The kernel knows nothing of hidden edges or a dragged vertex, so look for such changes after each action.
    const look = () => setTimeout(() => JSON.stringify(shell.snapshot()) !== this.#told && this.#refresh());
    for (const type of ["click", "pointerup", "keyup", "change"]) shell.element.addEventListener(type, look, true);
  }

  /** @param {Set<string>} changed the parts of the state that have changed */
  update(changed) {
    if (changed.size === 1 && changed.has("status")) return;
    queueMicrotask(() => this.#refresh()); // once the shell has drawn it
  }

  /** Ask the kernel for the address and the Python line of exactly what is shown. */
  async ask() {
    const view = this.shell.snapshot();
    this.#told = JSON.stringify(view);
    const reply = await this.shell.backend.ask("share", { view, graph: this.shell.state.scene.graph });
    if (reply.result) {
      this.latest = reply.result;
      this.listener(reply.result, view);
    }
    return reply;
  }

  async #refresh() {
    this.#isStale = true;
    if (this.#isAsking) return;
    this.#isAsking = true;
    while (this.#isStale && !this.shell.ended.signal.aborted) {
      this.#isStale = false;
      await this.ask();
      await new Promise((resolve) => setTimeout(resolve, SHARING_PAUSE));
    }
    this.#isAsking = false;
  }
}

/**
 * The Python line and the address, each with a Copy button.
 * @param {LiveShell} shell
 * @param {Shared} shared
 * @param {boolean} isApp whether the page's own address opens the app
 */
export function sharedLines(shell, { python, address }, isApp) {
  /** @type {(title: string, text: string, advice?: string) => HTMLElement} */
  const line = (title, text, advice) => {
    const copy = h("button.wg-small", { "aria-label": `Copy ${title}`, onclick: () => shell.copy(copy, text) }, "Copy");
    return h("div", {}, h("b", {}, title), h("div.wg-code", {}, h("code", {}, text), copy), advice && h("p.wg-muted", {}, advice));
  };
  const lines = [line("Python", python)];
  if (address && isApp) lines.push(line("Address", location.origin + location.pathname + address));
  else if (address) lines.push(line("Address", address, "Put this after the address of wgexplorer app."));
  return lines;
}
