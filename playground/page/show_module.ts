import type { ModuleCode } from "../engine/module_code.ts";
import { announce, byId, element, legible } from "./dom.ts";

const HINTS = {
  command: "Save it as a .ts file, and add it to the commands of createRouter.",
  group: "The usage ends in <command>, so this is a group. It has no handler, and needs commands below it.",
};

let shown: ModuleCode | undefined;

export function showModule(module: ModuleCode | undefined): void {
  shown = module;
  byId("module-code").replaceChildren(
    module ? legible(module.code) : element("span", "quiet", "// There is a module once the text can be read."),
  );
  byId("module-hint").textContent = module ? HINTS[module.isGroup ? "group" : "command"] : "";
  byId("copy-module").setAttribute("aria-disabled", `${!module}`);
  announce(byId("module-status"), "");
}

export async function copyModule(): Promise<void> {
  if (!shown || byId("module").ariaBusy === "true") return;
  const { code } = shown;
  try {
    await navigator.clipboard.writeText(code);
    announce(byId("module-status"), "The module is copied.", "good");
  } catch {
    // A long module is shown only in part.
    byId("module-code").textContent = code;
    getSelection()?.selectAllChildren(byId("module-code"));
    announce(byId("module-status"), "This browser would not copy it. It is selected, for you to copy.", "note");
  }
}
