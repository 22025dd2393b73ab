import { airConditioned } from "./air-conditioned";
import { bills } from "./bills";
import { case1e } from "./case-1e";
import type { Example } from "./example";
import { PLANT_MEASURES, STARTER_MEASURES, withMeasures } from "./measures";
import { office } from "./office";
import { school } from "./school";
import { sportsCentre } from "./sports-centre";
import { starter } from "./starter";
import { sunspace } from "./sunspace";

/** By the name that `--example` takes. */
export const EXAMPLES: Readonly<Record<string, Example>> = {
  starter: withMeasures(starter, STARTER_MEASURES),
  "1e": case1e,
  office,
  "air-conditioned": airConditioned,
  sunspace,
  "sports-centre": withMeasures(sportsCentre, PLANT_MEASURES),
  bills,
  school,
};
