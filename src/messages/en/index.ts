/* The English catalogue: an ICU message for each code. A problem reads on from its place, so it starts in lower case. */
import { AUDIT } from "./audit";
import { BUILDING } from "./building";
import { CELLS } from "./cells";
import { CLI } from "./cli";
import { COLUMNS } from "./columns";
import { COMMON } from "./common";
import { ENGINE } from "./engine";
import { FILES } from "./files";
import { FUNCTIONS } from "./functions";
import { GBXML } from "./gbxml";
import { GUARDS } from "./guards";
import { HEATING } from "./heating";
import { IMPORTS } from "./imports";
import { ITALY } from "./italy";
import { JUNCTIONS } from "./junctions";
import { LINES } from "./lines";
import { PANE } from "./pane";
import { PHYSICS } from "./physics";
import { PLACES } from "./places";
import { PLANT } from "./plant";
import { RATING } from "./rating";
import { RETROFIT } from "./retrofit";
import { STOCK } from "./stock";
import { UNCERTAINTY } from "./uncertainty";

export const PARTS = [
  COMMON,
  CELLS,
  BUILDING,
  PLANT,
  HEATING,
  PHYSICS,
  ITALY,
  JUNCTIONS,
  PLACES,
  RATING,
  RETROFIT,
  UNCERTAINTY,
  AUDIT,
  STOCK,
  FILES,
  IMPORTS,
  COLUMNS,
  GBXML,
  GUARDS,
  FUNCTIONS,
  ENGINE,
  LINES,
  PANE,
  CLI,
] as const;

export const ENGLISH: Readonly<Record<string, string>> = Object.assign({}, ...PARTS);

export type Catalogue = typeof COMMON &
  typeof CELLS &
  typeof BUILDING &
  typeof PLANT &
  typeof HEATING &
  typeof PHYSICS &
  typeof ITALY &
  typeof JUNCTIONS &
  typeof PLACES &
  typeof RATING &
  typeof RETROFIT &
  typeof UNCERTAINTY &
  typeof AUDIT &
  typeof STOCK &
  typeof FILES &
  typeof IMPORTS &
  typeof COLUMNS &
  typeof GBXML &
  typeof GUARDS &
  typeof FUNCTIONS &
  typeof ENGINE &
  typeof LINES &
  typeof PANE &
  typeof CLI;
