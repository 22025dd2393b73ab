import { isWord } from "../../cells/synonyms";
import { keyOf } from "../../cells/words";
import type { Carrier } from "../../model/carrier";
import { CARRIER_DEFAULTS } from "../../physics/systems/carriers";

const { gas, electricity, oil, lpg, districtHeat } = CARRIER_DEFAULTS;
const OTHER_NAMES: readonly (readonly [Carrier, string])[] = [
  [gas, "gas gasmeter metano gasnaturale erdgas mainsgas gaz gaznaturel gasnatural"],
  [
    electricity,
    "electric electricitymeter power elettricita energiaelettrica luce strom elec electricite electricidad elektriciteit",
  ],
  [oil, "oil oiltank gasoil gasolio heizol"],
  [lpg, "gpl propane"],
  [districtHeat, "districtheating teleriscaldamento fernwarme"],
];

/** The default carrier for an everyday word, such as Natural gas for "Gas". */
export function usualCarrier(word: string): Carrier | undefined {
  const key = keyOf(word);
  const named = Object.values(CARRIER_DEFAULTS).find(({ name }) => isWord(word, name));
  return named ?? OTHER_NAMES.find(([, others]) => others.split(" ").includes(key))?.[0];
}
