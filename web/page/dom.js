// Builds elements, and brings the page up to date with them. Strings only ever become text.

/** @typedef {Node | string | false | null | undefined} Leaf */
/** @typedef {Leaf | Leaf[]} Child */
/** @typedef {Record<string, string | number | boolean | null | undefined | ((event: never) => unknown)>} Props */

const HANDLERS = ["click", "change", "input", "keydown", "submit", "close", "dragstart", "dragover", "drop"];

/**
 * `h("button.primary", { onclick }, "Solve")`. A `key` names an element across updates.
 * @param {string} selector
 * @param {Props} props
 * @param {...Child} children
 */
export function h(selector, props = {}, ...children) {
  const [tag, ...classes] = selector.split(".");
  const element = document.createElement(tag || "div");
  element.classList.add(...classes);
  for (const [name, value] of Object.entries(props)) {
    if (value == null || (value === false && !name.startsWith("aria-"))) continue;
    if (typeof value === "function") Reflect.set(element, name, value);
    else if (name === "class") element.classList.add(...String(value).split(" ").filter(Boolean));
    else element.setAttribute(name === "key" ? "data-key" : name, String(value));
  }
  // What is absent keeps its place, so that its neighbours keep theirs.
  for (const child of children.flat()) element.append(child || document.createComment(""));
  return element;
}

/**
 * @param {string} label
 * @param {() => unknown} onclick
 * @param {Props} props
 */
export function button(label, onclick, props = {}) {
  return h("button", { type: "button", key: label, onclick: () => onclick(), ...props }, label);
}

/**
 * @param {string} value
 * @param {(value: string) => void} change
 * @param {Props} props
 * @param {string} tag
 */
export function input(value, change, props = {}, tag = "input") {
  const onchange = (/** @type {Event} */ event) => change(valueOf(event));
  const all = { autocomplete: "off", spellcheck: "false", onchange, ...props };
  return tag === "input" ? h(tag, { value, ...all }) : h(tag, all, value);
}

/**
 * @param {string} value
 * @param {string[][]} options Each is a value and its label.
 * @param {(value: string) => void} change
 * @param {Props} props
 */
export function select(value, options, change, props = {}) {
  const onchange = (/** @type {Event} */ event) => change(valueOf(event));
  const choices = options.map(([each, label]) =>
    h("option", { value: each, selected: each === value }, label),
  );
  return h("select", { onchange, ...props }, choices);
}

/**
 * @param {string} label
 * @param {boolean} checked
 * @param {(checked: boolean) => void} change
 */
export function checkbox(label, checked, change) {
  const box = h("input", { type: "checkbox", key: label, checked, onchange: () => change(!checked) });
  return h("label.check", {}, box, label);
}

/**
 * @param {string} label
 * @param {Node} control
 */
export function field(label, control) {
  if (control instanceof Element) control.setAttribute("aria-label", label);
  return h("label.field", {}, h("span", {}, label), control);
}

/** @param {Event} event */
export function valueOf(event) {
  return /** @type {HTMLInputElement} */ (event.target).value;
}

/**
 * @param {string | undefined} key
 * @returns {HTMLElement | null}
 */
export function keyed(key) {
  return key ? document.querySelector(`[data-key="${CSS.escape(key)}"]`) : null;
}

/**
 * @param {string} name
 * @param {string} contents
 */
export function download(name, contents) {
  const href = URL.createObjectURL(new Blob([contents], { type: "application/octet-stream" }));
  h("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/**
 * Makes `old` like `next` in place, which keeps focus, scrolling and half-typed text.
 * @param {ChildNode} old
 * @param {ChildNode} next
 */
export function morph(old, next) {
  if (!(old instanceof HTMLElement && next instanceof HTMLElement)) {
    if (!old.isEqualNode(next)) old.replaceWith(next);
    return;
  }
  if (old.tagName !== next.tagName || old.dataset.key !== next.dataset.key) {
    old.replaceWith(next);
    return;
  }
  const isText = old instanceof HTMLInputElement || old instanceof HTMLTextAreaElement;
  const wanted = Reflect.get(next, "value");
  const isTyping = isText && old === document.activeElement && old.defaultValue === wanted;
  for (const name of old.getAttributeNames()) {
    if (name !== "open" && !next.hasAttribute(name)) old.removeAttribute(name);
  }
  for (const { name, value } of next.attributes) {
    if (old.getAttribute(name) !== value) old.setAttribute(name, value);
  }
  for (const name of HANDLERS) Reflect.set(old, `on${name}`, Reflect.get(next, `on${name}`));
  const [had, wants] = [[...old.childNodes], [...next.childNodes]];
  wants.forEach((child, index) => (index < had.length ? morph(had[index], child) : old.append(child)));
  had.slice(wants.length).forEach((child) => child.remove());
  if ((isText || old instanceof HTMLSelectElement) && !isTyping && old.value !== wanted) old.value = wanted;
  if (old instanceof HTMLInputElement) old.checked = next.hasAttribute("checked");
}
