/* The playground: the pane beside a grid, for those without Excel. */
import { page } from "./page-request";
import { marksOf, setMarks } from "../../src/app/numbers";
import { firstOpening } from "./opening";

setMarks(marksOf(navigator.language));
const first = firstOpening();
// The page shows this failure once it is there.
first.catch(() => undefined);
void page.then(({ showPage }) => {
  showPage(first);
  // Only now, so that it takes nothing from the first download. A browser that refuses it still works online.
  navigator.serviceWorker?.register("offline.js").catch(() => undefined);
});
