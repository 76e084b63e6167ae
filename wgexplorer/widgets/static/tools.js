/** The controls over the picture that need a kernel: find, layout, the way back from a cell, and progress. */
import { fill, focusedIn, h, setText } from "../../web/static/ui/dom.js";

/** The Find box's placeholder and tooltip, in a graph and in an atlas. */
const FIND_VERTEX = { placeholder: "Number, word or tableau", title: "A vertex number, a word such as s2s1, a tableau such as 1 3/2, or a permutation such as [2,3,1]" };
const FIND_ELEMENT = { placeholder: "Element, such as s2s1", title: "A word such as s1s3s2 or 1 3 2. In type A, a permutation such as [2,4,1,3]" };

export class Tools {
  constructor(shell, layoutMenu) {
    this.shell = shell;
    const find = (this.find = h("input.wg-find", {
      type: "text", "aria-label": "Find", spellcheck: "false",
      onkeydown: (event) => event.key === "Enter" && find.value.trim() && shell.ask("find", { text: find.value }).then((found) => found && shell.menu.close()),
    }));
    this.names = h("select", { "aria-label": "Show elements as", onchange: () => shell.ask("show", { permutations: this.names.value === "true" }) });
    this.back = h("button.wg-small", { onclick: () => shell.ask("back").then(() => shell.view.surface.focus({ preventScroll: true })) }, "← Back");
    this.inside = h("b");
    shell.viewbar.prepend(this.back, this.inside);
    shell.viewTools.prepend(layoutMenu);
    shell.menu.add("Find", find);
    shell.menu.add("Cards", this.names);

    this.stageText = h("span");
    this.bar = h("progress");
    const cancel = h("button.wg-small", { onclick: () => shell.backend.ask("cancel") }, "Cancel");
    this.progress = h("div.wg-progress", { role: "status", hidden: true }, this.stageText, this.bar, cancel);
    shell.stage.append(this.progress);
  }

  update(changed) {
    const { scene, status } = this.shell.state;
    if (changed.has("graph")) Object.assign(this.find, { value: "" }, scene.size ? FIND_VERTEX : FIND_ELEMENT);
    if (!status.title && this.progress.contains(focusedIn(this.progress))) this.shell.view.surface.focus({ preventScroll: true });
    this.progress.hidden = !status.title;
    setText(this.stageText, `${status.stage || status.title}…`);
    if (status.fraction == null) this.bar.removeAttribute("value");
    else this.bar.value = status.fraction;
    if (!changed.has("scene")) return;
    fill(this.names, [["false", "Words"], ["true", "Permutations"]], String(scene.permutations));
    this.names.hidden = scene.permutations === null;
    this.back.hidden = this.inside.hidden = !scene.inside;
    this.inside.textContent = scene.inside;
  }
}
