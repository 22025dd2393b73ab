/* Where each of a building's tables stands in a new workbook, and what is said above it. */
import { SETTINGS } from "../cells/settings";
import type { Fields } from "../cells/fields";
import type { Schema } from "../cells/table";
import { TURKISH_ZONES } from "../rating/turkey/zones-table";
import { BILLS } from "../studies/audit/tables/bills";
import { TEMPERATURES } from "../studies/audit/tables/temperatures";
import { COSTS, FINANCE, RETROFITS, SCENARIOS } from "../studies/retrofit/tables/schemas";
import { UNCERTAINTIES } from "../studies/retrofit/tables/uncertainty-schema";
import { AIR_UNITS, GROUND_PIPES, UNIT_DETAILS } from "../tables/air-fields";
import { CLIMATE } from "../tables/building/climate";
import { CONSTRUCTIONS, LAYERS } from "../tables/building/constructions";
import { GROUNDS, UNDERFLOORS } from "../tables/building/grounds";
import { COOLING_BILLS, DESIGN_DAYS, HOURLY_ZONES } from "../tables/building/hourly";
import { HOURLY_CONSTRUCTIONS } from "../tables/building/hourly-constructions";
import { HOURLY_USES } from "../tables/building/hourly-uses";
import { CAVITIES, CORRECTIONS, STUDS, TAPERS } from "../tables/building/layers";
import { CERTIFICATE } from "../tables/building/rating";
import { ROOM_EMITTERS, ROOM_SURFACES, ROOMS } from "../tables/building/rooms";
import { SHADES } from "../tables/building/shades";
import { SPACES } from "../tables/building/spaces";
import { BRIDGES, SURFACES } from "../tables/building/surfaces";
import { CARRIERS, CIRCUITS, EFFICIENCIES, HOT_WATER, LIGHTING, LOADS, SYSTEMS } from "../tables/building/systems";
import { CLOSURES, USES } from "../tables/building/uses";
import { WEATHER } from "../tables/building/weather";
import { WINDOWS } from "../tables/building/windows";
import { ZONES } from "../tables/building/zones";
import { OWN_MATERIALS } from "../tables/materials";
import { DATA_SHEETS, MACHINES } from "../tables/systems/machines";

export interface InputTable {
  readonly schema: Schema;
  readonly sheet: string;
  /** It also names the sheet of a table that is added later, so no sheet of the template may bear it. */
  readonly title: string;
  readonly note: string;
  /** The keys of the optional columns, or settings, that are shown although they hold nothing. */
  readonly usual: readonly string[];
}

const table = <F extends Fields>(
  schema: Schema<F>,
  title: string,
  note: string,
  usual: readonly (keyof F & string)[] = [],
) => ({ schema, title, note, usual });

const BY_SHEET: Readonly<Record<string, readonly Omit<InputTable, "sheet">[]>> = {
  Project: [
    table<Fields>(SETTINGS, "Settings", "For a further one, choose its name in the row under the table.", [
      "name",
      "method",
      "standard",
      "airToSky",
      "incidenceFactor",
      "groundReflectance",
      "turn",
      "formatVersion",
    ]),
  ],
  Climate: [table(CLIMATE, "Monthly means", "Irradiation is the month's, on level ground.", ["global", "diffuse"])],
  Layers: [
    table(CONSTRUCTIONS, "Constructions", "Each has a U-value, or layers.", ["u", "g"]),
    table(LAYERS, "Layers of the constructions", "Inside to outside. A Material and a Thickness are enough.", [
      "material",
      "thickness",
      "conductivity",
      "resistance",
    ]),
    table(WINDOWS, "Windows and doors", "From their parts, for a construction whose U is blank."),
    table(STUDS, "Studs", "Rafters, studs or battens in a layer."),
    table(CAVITIES, "Cavities", "For a layer of Air that is ventilated, narrow or faced with foil."),
    table(CORRECTIONS, "Corrections", "Gaps, fasteners, and the rain on an inverted roof."),
    table(TAPERS, "Tapers", "Insulation laid to a fall. Give each shape of a roof its own construction."),
    table(OWN_MATERIALS, "Your own materials", "To name in Layers, beside those of the library."),
  ],
  Zones: [
    table(ZONES, "Conditioned zones", "The rooms that are heated or cooled.", ["heatRecovery", "infiltration"]),
    table(SURFACES, "Surfaces", "A window or a door names its wall under In, and is taken off that wall's area.", [
      "zone",
      "host",
      "boundary",
      "azimuth",
      "tilt",
      "b",
    ]),
    table(BRIDGES, "Thermal bridges", "A length with its Psi or a Type, or a count with its Chi.", [
      "length",
      "psi",
      "count",
      "chi",
      "type",
    ]),
    table(GROUNDS, "Ground", "Floors and basement walls whose b follows from their shape, to ISO 13370."),
    table(UNDERFLOORS, "Under the floor", "Crawl spaces and cellars. A blank takes the figure in its cell's note."),
    table(SPACES, "Spaces", "Garages, attics and sunspaces, which a surface names under Beyond."),
    table(USES, "Uses", "Hours, set-backs and air, for a zone to name. A blank takes the profile's figure.", [
      "profile",
      "start",
      "hours",
      "heatingSetback",
    ]),
    table(CLOSURES, "Closures", "Months whose closed days differ from those of the ordinary week."),
    table(SHADES, "Shades", "Horizons, overhangs, fins, screens and blinds, which a surface names under Shading."),
  ],
  Systems: [
    table(SYSTEMS, "Generators", "Each takes what those before it have left.", [
      "type",
      "service",
      "carrier",
      "efficiency",
      "capacity",
    ]),
    table(CIRCUITS, "Circuits", "A blank or a missing row has typical losses. If Efficiency includes them, type 100%."),
    table(HOT_WATER, "Hot water", "For a house, a name and the activity dwelling are enough.", ["activity", "count"]),
    table(LIGHTING, "Lighting", "A name and a building type are enough. The lamps' heat belongs in the zones' gains."),
    table(LOADS, "Appliances, fans and pumps", "The yearly energy, or a power or an air flow with its hours.", [
      "energy",
    ]),
    table(
      EFFICIENCIES,
      "Efficiencies by month",
      "A COP, EER or efficiency for each month, in place of the generator's.",
    ),
    table(
      CARRIERS,
      "Energy carriers",
      "For a kWh of net calorific value. Put in your tariff and your country's factors.",
      ["price"],
    ),
  ],
  Certification: [
    table<Fields>(
      CERTIFICATE,
      "Scheme and inputs",
      "Select a cell for its help. Choose a further input under the table.",
    ),
  ],
  Scenarios: [
    table(RETROFITS, "Retrofit measures", "Each row is a scenario. A package joins others with + under With.", [
      "of",
      "with",
      "fixed",
      "unitPrice",
      "lifetime",
    ]),
    table(SCENARIOS, "Changes", "An input is written Table/Row/Column, such as Layers/Wall insulation/Thickness.", [
      "action",
      "input",
      "value",
      "cost",
    ]),
    table(COSTS, "Costs", "Cost = Fixed + Unit price × Quantity, with the Price beyond for what exceeds Up to.", [
      "scenario",
      "quantity",
      "fixed",
      "unitPrice",
      "lifetime",
    ]),
    table<Fields>(FINANCE, "Finance", "The terms of the appraisal. Energy prices are in the table Carriers.", [
      "years",
      "discountRate",
      "energyPriceGrowth",
    ]),
    table(UNCERTAINTIES, "Uncertain inputs", "Each is sampled from Low to High, for the ranges of payback and NPV.", [
      "distribution",
    ]),
  ],
  Heating: [
    table(ROOMS, "Rooms in the zones", "For the design load room by room. They change no zone's need.", [
      "zone",
      "temperature",
    ]),
    table(
      ROOM_SURFACES,
      "Surfaces of the rooms",
      "Each room's part of its zone's surfaces. What no room lists is shared by floor area.",
      ["surface", "area", "partition", "beyond"],
    ),
    table(
      ROOM_EMITTERS,
      "Radiators and heated floors",
      "By their rated output. One row may stand for all those of a room or a zone.",
      ["room", "type", "count"],
    ),
    table(MACHINES, "Heat pump models", "For a row of Systems to name under Machine.", ["highestFlow"]),
    table(DATA_SHEETS, "Data sheets", "A row for each test of a machine, such as A7/W35.", ["load"]),
  ],
  "Air handling": [
    table(AIR_UNITS, "Air units", "Its zones set a unit's hours and its fresh air. Only the name is needed."),
    table(UNIT_DETAILS, "Unit details", "Frost, ducts, coil and humidifier, where they are not as usual."),
    table(
      GROUND_PIPES,
      "Ground pipes",
      "For outdoor air drawn through the ground. Their pressure drop belongs in Supply fan.",
    ),
  ],
  Weather: [
    table(WEATHER, "A year of hours", "Without it, the hourly methods make a synthetic year from the months.", [
      "pressure",
      "infrared",
      "wind",
    ]),
  ],
  "Hourly inputs": [
    table(HOURLY_ZONES, "Hourly zones", "Without a row, a zone's plant has all the power that it needs."),
    table(
      HOURLY_USES,
      "Hourly uses",
      "An hourly profile: hours in which a use has other gains, fresh air or set points.",
    ),
    table(
      HOURLY_CONSTRUCTIONS,
      "Hourly constructions",
      "For hourly-52016: the mass of what has no layers, and surface coefficients.",
    ),
    table(
      DESIGN_DAYS,
      "Design days",
      "Your own design climate for the cooling load. Give several months: the worst counts.",
    ),
    table(COOLING_BILLS, "Cooling bills", "Only for SEAS Light, the method seas, which is calibrated to them."),
    table(
      TURKISH_ZONES,
      "BEP-TR zones",
      "Turkey's rules for ventilation and internal gains, in place of a zone's own.",
    ),
  ],
  Bills: [
    table(BILLS, "Bills and readings", "In any order. A bill has two dates; all else has one, under To.", [
      "carrier",
      "kind",
      "from",
      "unit",
    ]),
    table(
      TEMPERATURES,
      "Outdoor temperatures",
      "Of the billed years, by day or by month. Without them, Climate stands in.",
    ),
  ],
};

/** In the order in which they stand. */
export const INPUT_TABLES: readonly InputTable[] = Object.entries(BY_SHEET).flatMap(([sheet, tables]) =>
  tables.map((own) => ({ ...own, sheet })),
);

export const inputTableOf = (schema: Schema): InputTable | undefined =>
  INPUT_TABLES.find((own) => own.schema === schema);

/** Every workbook has these, even while they are empty. */
export const NEEDED_TABLES: readonly Schema[] = [SETTINGS, CLIMATE, CONSTRUCTIONS, ZONES, SURFACES, CERTIFICATE];
