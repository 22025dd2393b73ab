/* Univer's controls have no names for a screen reader, and its canvases jump the order of the Tab key. */
import { t } from "../../src/app/messages";

export const FORMULA_BAR = '[data-u-comp="formula-bar"]';
const NAME_BOX = '[data-u-comp="defined-name"]';
const SHEET_BUTTONS = ["Add a sheet", "List the sheets", "Earlier sheets", "Later sheets"];

/** The attributes for the elements that a selector finds, by their order. Null removes one. */
const MENDS: Readonly<Record<string, (index: number) => Record<string, string | null>>> = {
  [`${NAME_BOX} input`]: () => ({ "aria-label": t("Name box") }),
  [`${NAME_BOX} > a`]: () => ({ role: "button", "aria-label": t("Defined names") }),
  [`${FORMULA_BAR} button`]: () => ({ "aria-label": t("Stop") }),
  [`[data-u-comp="editor"]`]: () => ({ role: "textbox", "aria-label": t("Cell editor") }),
  'button[data-u-comp="sheet-bar-append-button"]': (index) => ({ "aria-label": t(SHEET_BUTTONS[index] ?? "Sheets") }),
  'div[data-slot="dropdown-menu-trigger"]': () => ({ "aria-expanded": null, "aria-haspopup": null }),
  "canvas[tabindex]": () => ({ tabindex: "0" }),
};

export function keepLabelled(container: HTMLElement): void {
  const mend = (): void => {
    for (const [selector, attributes] of Object.entries(MENDS)) {
      container.querySelectorAll(selector).forEach((element, index) => {
        for (const [name, value] of Object.entries(attributes(index))) {
          if (value === null) element.removeAttribute(name);
          else if (element.getAttribute(name) !== value) element.setAttribute(name, value);
        }
      });
    }
  };
  new MutationObserver(mend).observe(container, { childList: true, subtree: true, attributeFilter: ["aria-expanded"] });
}
