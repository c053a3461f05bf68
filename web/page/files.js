// Positions in and out: files, text and links.

import { Refusal, base64, faultOf, request, upload } from "./api.js";
import { button, download, field, h, input, valueOf } from "./dom.js";
import { dialog, faultBox, faultText } from "./parts.js";
import { text } from "./position.js";
import { load, notify, saved, show, update } from "./store.js";
/** @import { Checked, Opened } from "./types.js" */

export const LINK = "#board=";
const MOST_LINK_BYTES = 4 << 20;

/** @param {unknown} error */
export const complain = (error) => notify(faultText(faultOf(error), true), true);

/** @param {(file: File) => unknown} take */
export function chooseFile(take) {
  const chooser = Object.assign(document.createElement("input"), { type: "file" });
  chooser.onchange = () => chooser.files?.[0] && take(chooser.files[0]);
  chooser.click();
}

/**
 * A button that asks for a file.
 * @param {string} label
 * @param {(file: File) => unknown} take
 */
export const fileButton = (label, take, props = {}) => button(label, () => chooseFile(take), props);

/**
 * One with a fault opens as text, with the fault's line selected.
 * @param {File} file
 */
export async function openPosition(file, mode = "Edit") {
  try {
    /** @type {Opened} */
    const opened = await request("ask", { kind: "open", file: await upload(file) });
    if ("position" in opened) {
      load({ position: opened.position, warnings: opened.warnings }, mode);
      update({ source: null });
      show({ notice: null });
      return;
    }
    update({ source: { name: file.name, ...opened } });
    setTimeout(() => selectLine(opened.fault.line ?? 1));
  } catch (error) {
    if (saved.source) update({ source: { ...saved.source, fault: faultOf(error) } });
    else complain(error);
  }
}

/** @param {number} line */
function selectLine(line) {
  const area = document.querySelector("dialog textarea");
  if (!(area instanceof HTMLTextAreaElement)) return;
  const lines = area.value.split("\n");
  const start = lines.slice(0, line - 1).reduce((sum, each) => sum + each.length + 1, 0);
  area.focus();
  area.setSelectionRange(start, start + (lines[line - 1]?.length ?? 0));
  area.scrollTop = (area.scrollHeight * (line - 5)) / lines.length;
}

/** @param {string} source */
export const editText = (source) => update({ source: { name: "The text", text: source, fault: null } });

export function sourceDialog() {
  const { source } = saved;
  if (!source) return null;
  const oninput = (/** @type {Event} */ event) => update({ source: { ...source, text: valueOf(event) } });
  const area = input(
    source.text,
    () => {},
    { class: "source", rows: 18, wrap: "off", autofocus: true, oninput },
    "textarea",
  );
  const apply = button("Put it on the board", () => openPosition(new File([source.text], source.name)), {
    class: "primary",
  });
  const contents = [faultBox(source.fault, true), field("TOML or JSON", area), h(".buttons", {}, apply)];
  return dialog("The position as text", contents, () => update({ source: null }));
}

/** @returns {Promise<string | null>} */
async function toml() {
  try {
    /** @type {Checked} */
    const checked = await request("ask", { kind: "check", position: saved.sheet.position });
    return checked.toml;
  } catch (error) {
    notify(`Mend the board first. ${faultText(faultOf(error))}`, true);
    return null;
  }
}

export async function save() {
  const contents = await toml();
  if (contents == null) return;
  const name =
    text("title")
      .toLowerCase()
      .match(/[\p{L}\p{N}]+/gu)
      ?.join("-")
      .slice(0, 60) ?? "position";
  download(`${name}.toml`, contents);
}

/** The position is in the link's fragment, which a browser sends to no server. */
export async function share() {
  const contents = await toml();
  if (contents == null) return;
  const packed = await new Response(
    new Blob([contents]).stream().pipeThrough(new CompressionStream("deflate")),
  ).blob();
  const code = (await base64(packed)).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
  const link = new URL(LINK + code, location.href).href;
  const copy = () =>
    navigator.clipboard.writeText(link).then(
      () => (show({ dialog: null }), notify("The link is copied.")),
      () => document.querySelector("dialog")?.querySelector("input")?.select(),
    );
  const view = () =>
    dialog("Share this position", [
      field(
        "Link",
        input(link, () => {}, { readonly: true }),
      ),
      h(
        "p.faint",
        {},
        "The link holds the whole position. It opens for anyone who runs `netmate serve` on this port.",
      ),
      h(".buttons", {}, button("Copy the link", copy, { class: "primary", autofocus: true })),
    ]);
  show({ dialog: view });
}

/** @param {string} code */
async function unpack(code) {
  const bytes = Uint8Array.from(atob(code.replaceAll("-", "+").replaceAll("_", "/")), (each) =>
    each.charCodeAt(0),
  );
  const reader = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("deflate")).getReader();
  const parts = [];
  // Reading stops just past the limit, and netmate then refuses it as too large.
  for (let length = 0; length <= MOST_LINK_BYTES;) {
    const { value } = await reader.read();
    if (!value) break;
    parts.push(value);
    length += value.length;
  }
  return new File(parts, "The link");
}

/** @param {string} code What follows `LINK` in the address. */
export async function openLink(code) {
  const damaged = new Refusal({ cause: "this link is damaged or cut short", fix: "ask for it again" });
  await unpack(code).then(openPosition, () => complain(damaged));
}
