import { phrase } from "../../messages/message";
import type { EraSet } from "../../physics/envelope/eras";

/** U-values in W/(m²K), in the source's order. Its doors are left out, since the wizard draws none. */
type Line = readonly [
  name: string,
  cellarCeiling: number,
  atticCeiling: number,
  wall: number,
  roof: number,
  window: number,
];

/** The defaults of the OIB guide of 2007 for buildings whose make-up is not known. Sofic, appendix, tables 4-40 and 4-41. */
const DEFAULTS: Readonly<Record<string, readonly Line[]>> = {
  Austria: [
    ["Before 1900, house", 1.25, 0.75, 1.55, 1.3, 2.5],
    ["Before 1900, flats", 1.25, 0.75, 1.55, 1.3, 2.5],
    ["From 1900, house", 1.2, 1.2, 2, 0.6, 2.5],
    ["From 1900, flats", 1.2, 1.2, 1.5, 0.6, 2.5],
    ["From 1945, house", 1.95, 1.35, 1.75, 1.3, 2.5],
    ["From 1945, flats", 1.1, 1.35, 1.3, 1.3, 2.5],
    ["From 1960, house", 1.35, 0.55, 1.2, 0.55, 3],
    ["From 1960, flats", 1.35, 0.55, 1.2, 0.55, 3],
    ["System masonry", 1.1, 1.05, 1.15, 0.45, 2.5],
    ["Precast panels", 0.85, 1, 0.7, 0.45, 3],
  ],
  Burgenland: [
    ["From January 1988", 0.6, 0.6, 0.7, 0.3, 2.5],
    ["From February 1998", 0.4, 0.4, 0.45, 0.25, 1.7],
    ["From April 2002", 0.35, 0.35, 0.38, 0.2, 1.7],
  ],
  Carinthia: [
    ["From October 1980", 0.6, 0.3, 0.7, 0.3, 2.5],
    ["From October 1993", 0.5, 0.3, 0.5, 0.3, 2.5],
    ["From March 1997", 0.4, 0.25, 0.4, 0.25, 1.8],
    ["From January 1981, subsidised", 0.5, 0.3, 0.6, 0.3, 2.5],
    ["From January 1983, subsidised", 0.5, 0.3, 0.57, 0.3, 2.5],
    ["From March 1985, subsidised", 0.5, 0.3, 0.6, 0.3, 2.5],
  ],
  "Lower Austria": [
    ["From 1976", 0.56, 0.44, 0.6, 0.35, 2.5],
    ["From January 1982", 0.8, 0.3, 0.7, 0.3, 2.5],
    ["From January 1988", 0.7, 0.25, 0.5, 0.25, 2.5],
    ["From March 1996", 0.5, 0.22, 0.4, 0.22, 1.8],
  ],
  "Upper Austria": [
    ["From 1976", 0.83, 0.65, 1.02, 0.69, 2.6],
    ["From 1981", 0.6, 0.3, 0.7, 0.3, 2.5],
    ["From February 1983", 0.6, 0.3, 0.7, 0.3, 2.5],
    ["From 1985", 0.5, 0.3, 0.5, 0.3, 2.5],
    ["From 1994", 0.45, 0.25, 0.5, 0.25, 1.9],
    ["From 1999", 0.45, 0.25, 0.5, 0.25, 1.9],
  ],
  Salzburg: [
    ["1982 to May 2003", 0.47, 0.3, 0.56, 0.3, 2.5],
    ["From June 2003", 0.4, 0.2, 0.35, 0.2, 1.7],
  ],
  Styria: [
    ["From 1983, house", 0.6, 0.3, 0.7, 0.3, 2.5],
    ["From 1983, flats", 0.6, 0.3, 0.7, 0.3, 2.5],
    ["From 1990, house", 0.45, 0.3, 0.5, 0.3, 2.5],
    ["From 1990, flats", 0.45, 0.3, 0.5, 0.3, 2.5],
    ["From 1997, house", 0.4, 0.2, 0.4, 0.2, 1.9],
    ["From 1997, flats", 0.4, 0.2, 0.5, 0.2, 1.9],
    ["1984 to 1990, flats, subsidised", 0.6, 0.27, 0.63, 0.27, 2.5],
  ],
  Tyrol: [
    ["From May 1981", 0.5, 0.3, 0.5, 0.3, 2.5],
    ["From November 1985", 0.5, 0.3, 0.5, 0.3, 2.5],
    ["From October 1998", 0.4, 0.2, 0.35, 0.2, 1.7],
    ["From January 1998, low-energy subsidy", 0.35, 0.2, 0.27, 0.2, 1.5],
    ["From January 1999, low-energy subsidy", 0.35, 0.18, 0.27, 0.18, 1.5],
    ["From October 2003, subsidised", 0.35, 0.18, 0.27, 0.18, 1.5],
  ],
  Vorarlberg: [
    ["From January 1983", 0.7, 0.3, 0.5, 0.5, 2.5],
    ["From January 1997", 0.5, 0.25, 0.35, 0.35, 1.8],
  ],
  Vienna: [
    ["From November 1976", 0.85, 0.71, 1, 0.71, 2.5],
    ["From October 1993", 0.4, 0.2, 0.5, 0.2, 1.9],
    ["From October 2001", 0.45, 0.25, 0.5, 0.25, 1.9],
  ],
};

export const AUSTRIAN_ERAS: readonly EraSet[] = Object.entries(DEFAULTS).map(([region, lines]) => ({
  name: region === "Austria" ? "Austria, by era" : phrase("Austria, {region}", { region }),
  source:
    "Default values of the OIB guide (2007), in Sofic, tables 4-40 and 4-41. Any floor takes the cellar ceiling's.",
  eras: lines.map(([name, cellarCeiling, atticCeiling, wall, roof, window]) => ({
    name,
    wall,
    roof,
    floor: cellarCeiling,
    window,
    g: 0.67,
    atticCeiling,
    cellarCeiling,
  })),
}));
