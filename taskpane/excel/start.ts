import { mountPane } from "../mount";
import { excelSpreadsheet } from "./adapter";

export function startPane(element: HTMLElement): void {
  mountPane(element, excelSpreadsheet());
}
