import { createRoot } from "react-dom/client";
import { Bar } from "./bar";
import type { Opening } from "./opening";
import { startUniver } from "./univer";

const element = (id: string): HTMLElement => document.getElementById(id)!;

export function showPage(first: Promise<Opening>): void {
  createRoot(element("bar")).render(<Bar app={startUniver(element("grid"))} pane={element("pane")} first={first} />);
}
