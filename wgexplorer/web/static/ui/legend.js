/** What the marks of the picture mean. A click on a kind of edge hides it. */
import { h } from "./dom.js";

const line = (extra) => `<svg viewBox="0 0 26 10" aria-hidden="true"><path d="M1 5H25" ${extra}/></svg>`;
const EDGE_KINDS = {
  both: ["both ways", line(""), "Neither descent set contains the other, so the edge acts both ways"],
  one: ["one way", line('/><path d="M25 5l-7-3v6z" fill="currentColor"'), "From the smaller descent set to the larger"],
  equal: ["equal descents", line('stroke-dasharray="0.1 4.6" stroke-linecap="round" stroke-width="2"'), "μ is not 0, but no generator uses it"],
};

export class Legend {
  constructor(shell) {
    this.shell = shell;
    this.kinds = Object.entries(EDGE_KINDS).map(([kind, [title, html, meaning]]) => {
      const onclick = () => {
        shell.hidden.delete(kind) || shell.hidden.add(kind);
        this.update(shell.look());
        shell.redraw();
      };
      const attributes = { title: `${meaning}. Click to hide or show.`, "data-kind": kind, onclick };
      return h("button.wg-kind", attributes, h("span", { html }), title);
    });
    this.weight = h("span", { title: "A weight other than 1 is written on its edge" }, h("span.wg-weight", {}, "2"), "weight");
    this.badge = h("span", { title: "Each earlier vertex wears its polynomial. A solid badge has a constant term, and makes an edge." });
    this.element = h("div.wg-legend", {}, this.kinds, this.weight, this.badge);
  }

  update(look) {
    const { scene } = this.shell.view;
    this.element.hidden = scene.nature.of_cells || !scene.nodes.length || this.shell.quiz.showing;
    for (const button of this.kinds) button.setAttribute("aria-pressed", !look.hidden.has(button.dataset.kind));
    this.kinds.at(-1).hidden = !scene.idle;
    this.weight.hidden = !scene.weight;
    this.weight.firstChild.textContent = scene.weight;
    this.badge.hidden = !scene.stepper || scene.nature.close_up;
    this.badge.style.visibility = look.stage.badges ? "" : "hidden";
    this.badge.innerHTML = `<span class="wg-badge wg-math"><i>f</i><sub><i>i</i>,${this.shell.state.step.vertex}</sub></span>`;
  }
}
