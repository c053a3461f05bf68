// The top of the page: the tabs, and the tools, which a phone keeps in a menu.

import { button, h } from "./dom.js";
import { chooseFile, save, share } from "./files.js";
import { showKeys } from "./keys.js";
import { dialog } from "./parts.js";
import { blank, load, saved, show, update } from "./store.js";
/** @import { Mode } from "./types.js" */

const isDark = () =>
  (saved.theme || (matchMedia("(prefers-color-scheme: dark)").matches ? "dark" : "")) === "dark";

/** @param {(file: File) => unknown} take */
function tools(take) {
  /** @type {[string, string, () => unknown][]} */
  const all = [
    ["new", "New", () => load({ position: blank() }, "Edit")],
    ["open", "Open", () => chooseFile(take)],
    ["save", "Save", save],
    ["share", "Share", share],
    ["theme", isDark() ? "Light" : "Dark", () => update({ theme: isDark() ? "light" : "dark" })],
    ["keys", "Keys", showKeys],
  ];
  return all.map(([key, label, act]) => button(label, () => (show({ dialog: null }), act()), { key }));
}

/**
 * @param {Mode[]} tabs
 * @param {(file: File) => unknown} take Opens a file.
 */
export function header(tabs, take) {
  const tab = (/** @type {Mode} */ { name }) =>
    button(name, () => update({ mode: name }), {
      key: `tab ${name}`,
      "aria-current": name === saved.mode && "page",
    });
  const home = {
    type: "button",
    key: "home",
    "aria-label": "netmate",
    onclick: () => update({ mode: "Home" }),
  };
  const menu = () => show({ dialog: () => dialog("Menu", [h(".menu", {}, tools(take))]) });
  return h(
    "header.top",
    {},
    h("button.brand", home, h("img", { src: "icon.svg", alt: "" }), h("span", {}, "netmate")),
    h("nav", { "aria-label": "Tabs" }, tabs.map(tab)),
    h(".tools", {}, tools(take)),
    button("⋯", menu, { class: "more", "aria-label": "Menu" }),
  );
}
