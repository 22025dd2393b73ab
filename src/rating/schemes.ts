import type { Building } from "../model/building";
import { ashrae901, ashrae902 } from "./ashrae/ashrae";
import { oib } from "./austria/oib";
import { geg } from "./germany/geg";
import { isiriPrivate, isiriPublic } from "./iran/isiri";
import { dm2009 } from "./italy/dm-2009";
import { dm2015, dm2025 } from "./italy/dm-2015";
import { klimaHaus } from "./klimahaus/klimahaus";
import type { Scale } from "./scales";
import type { Scheme } from "./scheme";
import { sia } from "./switzerland/sia";
import { bepTr } from "./turkey/bep-tr";

/** Every scheme, by the name of its scale. The table, the sheet, the pane and the report all follow this list. */
export const SCHEMES = {
  "IT-2025": dm2025,
  "IT-2015": dm2015,
  "IT-2009": dm2009,
  KlimaHaus: klimaHaus,
  "AT-OIB": oib,
  "CH-SIA": sia,
  "TR-BEP": bepTr,
  "IR-14254-public": isiriPublic,
  "IR-14254-private": isiriPrivate,
  "DE-GEG": geg,
  "ASHRAE-90.1": ashrae901,
  "ASHRAE-90.2": ashrae902,
} satisfies Record<string, Scheme>;

export type SchemeName = keyof typeof SCHEMES;

export const SCHEME_NAMES = Object.keys(SCHEMES) as SchemeName[];

/** The model holds the name as text, since it knows no scheme. Its reader has checked it. */
export function schemeNameOf({ rating }: Building): SchemeName {
  return rating.scheme as SchemeName;
}

export function namedScale(name: SchemeName): Scale {
  return SCHEMES[name].scale;
}

export function hasClasses(name: SchemeName): boolean {
  return namedScale(name).classes.length > 0;
}

type KeysOfAny<T> = T extends unknown ? keyof T : never;

/** The key of any scheme's input. Schemes that share a key share the input. */
export type InputKey = KeysOfAny<(typeof SCHEMES)[SchemeName]["inputs"]>;
