/* The shared runtime. Excel loads it for the functions alone too, so they come first and the pane follows apart. */
import { DEFERRED_IDS, IMPLEMENTATIONS } from "../functions/generated/start-up";
import { CatalogueNeeded } from "../src/messages/message";
import { tapped, TAPPED } from "./self-check/tap";

type Implementation = (typeof IMPLEMENTATIONS)[string];

/** In ms. No cell waits longer to learn the workbook's language. */
const PATIENCE = 2000;
let languageKnown: Promise<unknown> | undefined;
let knowsLanguage = false;

function fetchedWhenCalled(id: string): Implementation {
  return async (...given) => {
    const all = await import(/* webpackChunkName: "functions" */ "../functions/generated/index").catch(() => {
      const message = `EBEP.${id} could not be loaded. Check the connection, and recalculate with Ctrl+Alt+F9.`;
      throw new CustomFunctions.Error(CustomFunctions.ErrorCode.invalidValue, message);
    });
    await languageKnown;
    return all.IMPLEMENTATIONS[id]!(...given);
  };
}

/** A call that has something to say needs the language, and the catalogue, which comes with the other functions. */
function orFetched(id: string, implementation: Implementation): Implementation {
  return (...given) => {
    try {
      return implementation(...given);
    } catch (error) {
      if (error instanceof CatalogueNeeded || !knowsLanguage) return fetchedWhenCalled(id)(...given);
      throw error;
    }
  };
}

const atOnce = Object.entries(IMPLEMENTATIONS).map(
  ([id, implementation]) => [id, orFetched(id, implementation)] as const,
);
const deferred = DEFERRED_IDS.map((id) => [id, fetchedWhenCalled(id)] as const);
for (const [id, implementation] of [...atOnce, ...deferred]) {
  CustomFunctions.associate(id, id === TAPPED ? tapped(implementation) : implementation);
}

async function showPane(): Promise<void> {
  const { host } = await Office.onReady();
  if (host !== Office.HostType.Excel) throw new Error("This page runs inside Excel. Without it, open playground.html.");
  const spoken = import(/* webpackChunkName: "language" */ "./excel/language").then((own) => own.speakAsWorkbook());
  languageKnown = Promise.race([spoken.catch(() => undefined), new Promise((done) => setTimeout(done, PATIENCE))]);
  void languageKnown.then(() => (knowsLanguage = true));
  const [{ startPane }] = await Promise.all([import(/* webpackChunkName: "pane" */ "./excel/start"), spoken]);
  startPane(document.getElementById("root")!);
}

showPane().catch((error: unknown) => {
  const reason = error instanceof Error ? error.message : String(error);
  document.getElementById("waiting")?.replaceChildren(`The EBEP pane could not start. ${reason}`);
});
