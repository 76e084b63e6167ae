/** Small helpers for building the page. */

/**
 * An element. Attributes that begin with "on" are listeners, and strings among the children stay text.
 * @param {string} description the tag and its classes, as in "button.wg-small"
 * @param {Record<string, any>} attributes
 * @returns {HTMLElement}
 */
export function h(description, attributes = {}, ...children) {
  const [tag, ...classes] = description.split(".");
  const element = document.createElement(tag);
  element.className = classes.join(" ");
  if (tag === "button") element.type = "button";
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith("on")) element.addEventListener(name.slice(2), value);
    else if (name === "html") element.innerHTML = value; // only markup that the package wrote and escaped
    else if (value !== false && value != null) element.setAttribute(name, value === true ? "" : value);
  }
  element.append(...children.flat().filter((child) => child != null && child !== false));
  return element;
}

const ICONS = {
  first: "M3 3h2v10H3zM13 3v10L6 8z",
  previous: "M11.5 3v10L4 8z",
  next: "M4.5 3v10L12 8z",
  last: "M11 3h2v10h-2zM3 3v10l7-5z",
  plus: "M7.2 3h1.6v4.2H13v1.6H8.8V13H7.2V8.8H3V7.2h4.2z",
  minus: "M3 7.2h10v1.6H3z",
  full: "M2 2h5v1.6H3.6V7H2zM9 2h5v5h-1.6V3.6H9zM2 9h1.6v3.4H7V14H2zM12.4 9H14v5H9v-1.6h3.4z",
};

export function icon(name) {
  return h("span.wg-icon", { html: `<svg viewBox="0 0 16 16" aria-hidden="true"><path d="${ICONS[name]}"/></svg>` });
}

/** A button whose tooltip is also its name for screen readers. */
export function tool(title, content, onclick, style = "") {
  return h(`button${style}`, { title, "aria-label": title, onclick }, content);
}

/** Give a select these [value, title] options, and choose one. */
export function fill(select, options, value) {
  const signature = JSON.stringify(options);
  if (select.dataset.options !== signature) {
    select.replaceChildren(...options.map(([name, title]) => h("option", { value: name }, title)));
    select.dataset.options = signature;
  }
  if (select.value !== value) select.value = value;
}

export const grouped = (number) => number.toLocaleString("en-US");

/** The control that has the keyboard. Inside a shadow root, the document would name only the root's host. */
export const focusedIn = (node) => node.getRootNode().activeElement;

/** Replace an element's markup, and keep the keyboard on the control that stood in the same place. */
export function rewrite(element, html) {
  const controls = () => [...element.querySelectorAll("button, input, [role=button]")];
  const place = controls().indexOf(focusedIn(element));
  element.innerHTML = html;
  if (place < 0) return;
  const control = controls()[place] ?? element;
  control.focus({ preventScroll: true });
  if (control.type === "text") control.setSelectionRange(control.value.length, control.value.length);
}

/** Give an element this markup, unless it has it already. */
export function setMarkup(element, html) {
  if (element.markup !== html) element.innerHTML = element.markup = html;
}

/** The same for text. Even the same text would be laid out and painted again. */
export function setText(node, text) {
  if (node.textContent !== text) node.textContent = text;
}

/** Let SVG shapes that play buttons answer to Enter and space. */
export function pressByKey(event) {
  if ((event.key === "Enter" || event.key === " ") && event.target.matches("[role=button]")) {
    event.preventDefault();
    event.target.dispatchEvent(new MouseEvent("click", { bubbles: true }));
  }
}

/** A button that opens a sheet below itself. Escape, or a click elsewhere, closes it. */
export function popover(button, content, signal) {
  const sheet = h("div.wg-sheet", { hidden: true, tabindex: 0, role: "dialog", "aria-label": button.title || button.textContent });
  const holder = h("span.wg-popover", {}, button, sheet);
  const show = (open) => {
    if (!open && sheet.contains(focusedIn(sheet))) button.focus();
    sheet.hidden = !open;
    button.setAttribute("aria-expanded", open);
    if (open) sheet.replaceChildren(...content(() => show(false)));
  };
  button.setAttribute("aria-expanded", false);
  button.addEventListener("click", () => show(sheet.hidden));
  holder.addEventListener("keydown", (event) => event.key === "Escape" && !sheet.hidden && (event.stopPropagation(), show(false)));
  holder.addEventListener("focusout", (event) => event.relatedTarget && !holder.contains(event.relatedTarget) && show(false));
  document.addEventListener("pointerdown", (event) => event.composedPath().includes(holder) || show(false), { signal });
  return holder;
}
