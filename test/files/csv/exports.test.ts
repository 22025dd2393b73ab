/* Made-up files in the layouts of real exports. Each expected figure is a plain sum or difference of the file's own. */
import { describe, expect, test } from "vitest";
import { billsPreview, registerPreview } from "../../../src/app/imports";
import { describe as told } from "../../../src/base/errors";
import { importedTables } from "../../../src/studies/audit/import/imported";
import { readBillFile } from "../../../src/studies/audit/import/bills";
import { bandIn } from "../../../src/studies/stock/tables/year-bands";

const file = (lines) => ({ name: "file.csv", bytes: Buffer.from(lines.flat(3).join("\n")) });
const choices = (...all) => all.map((one) => ({ meaning: one.split("=")[0], column: one.split("=")[1] }));
const said = ({ blocks }) =>
  blocks
    .flatMap((one) => (one.warnings ? one.warnings.map(told) : String(one.error?.message ?? one.text ?? "")))
    .join(" ");
const preview = (lines, options = {}, sources = []) =>
  billsPreview(sources, file(lines), { carrier: "Electricity", ...options });
const understood = async (...given) => said(await preview(...given));

const two = (number) => String(number).padStart(2, "0");
const times = (count, write) => Array.from({ length: count }, (_, index) => write(index));
const clock = (minutes) => `${two(Math.floor(minutes / 60) % 24)}:${two(minutes % 60)}`;
/** Lines for 13 and 14 January, one for each interval. */
const twoDays = (minutes, write) =>
  [13, 14].map((day) =>
    times(1440 / minutes, (step) => write(day, clock(step * minutes), clock((step + 1) * minutes), step)),
  );
const GAS = { carrier: "Natural gas" };

describe("an export", () => {
  test.for([
    [
      "a date, two times and a cost",
      "13 Jan 2025 to 14 Jan 2025. 48.0 kWh in 2 days",
      [
        "Name,A CUSTOMER",
        "Service,Service 1",
        "",
        "TYPE,DATE,START TIME,END TIME,IMPORT (kWh),EXPORT (kWh),COST,NOTES",
        twoDays(30, (day, from, to) => `Electric usage,2025-01-${day},${from},${to},0.5,0.2,$0.12,`),
      ],
    ],
    [
      "a row of units that has a currency",
      "600.0 kWh in 59 days",
      [
        "From,To,Use,Cost,Price",
        ",,MWh,€,€/kWh",
        "2025-01-01,2025-01-31,0.4,80,0.2",
        "2025-02-01,2025-02-28,0.2,40,0.2",
      ],
    ],
    [
      "a load profile in kW",
      "96.0 kWh in 2 days",
      ["Datum;Uhrzeit;Leistung [kW];Status", twoDays(15, (day, from) => `${day}.01.2025;${from};2,0;W`)],
    ],
    [
      "two registers' readings",
      "2 readings, 15 Jan 2025 to 14 Feb 2025. 330.0 kWh in 31 days",
      ["Ablesedatum;Zählerstand HT (kWh);Zählerstand NT (kWh)", "15.01.2025;1000;500", "15.02.2025;1210;620"],
    ],
    [
      "a line for each band",
      "600.0 kWh in 59 days",
      [
        "Mese;Fascia;Consumo kWh",
        ["01", "02"].map((month) => times(3, (band) => `${month}/2025;F${band + 1};${50 + 50 * band}`)),
      ],
    ],
    [
      "bands beside their total",
      "120.0 kWh in 59 days",
      ["Mese;F1;F2;F3;Totale kWh;Importo", "gen-25;10;20;30;60;15,20", "feb-25;11;19;30;60;15,10"],
    ],
    [
      "day and night beside a bare date",
      "30.0 kWh in 2 days",
      ["Date,Day (kWh),Night (kWh)", "2025-01-01,10,5", "2025-01-02,9,6"],
    ],
    [
      "registers with what was fed in",
      "24.0 kWh in 2 days",
      [
        "Van (datum);Van (tijdstip);Tot (datum);Tot (tijdstip);EAN-code;Register;Volume;Eenheid",
        twoDays(60, (day, from, to, hour) =>
          ["Afname", "Injectie"].map(
            (way) =>
              `${day}-01-2025;${from}:00;${day + Number(hour === 23)}-01-2025;${to}:00;5414;${way} ${hour < 7 ? "Nacht" : "Dag"};0,5;kWh`,
          ),
        ),
      ],
    ],
    [
      "a period in one cell",
      "1 Jan 2025 to 30 Apr 2025. 900.0 kWh in 120 days",
      [
        "Invoice no,Invoice date,Billing period,Units used (kWh),Avg daily use (kWh),Total £",
        "1001,2025-03-09,01/01/2025 - 28/02/2025,500,8.5,120.50",
        "1002,2025-05-09,01/03/2025 - 30/04/2025,400,6.6,99.10",
      ],
    ],
    [
      "each bill's two readings",
      "100.0 m³ = 1,010 kWh in 59 days",
      [
        "From,To,Previous reading (m3),Current reading (m3)",
        "2025-01-01,2025-01-31,4000,4060",
        "2025-02-01,2025-02-28,4060,4100",
      ],
      GAS,
    ],
    [
      "a heat meter's energy and water",
      "District heat: use in 2 periods, 1 Jan 2025 to 28 Feb 2025. 5,000 kWh",
      [
        "Month,Energy (MWh),Volume (m³),Flow temp (°C),Return temp (°C)",
        "2025-01,3.0,70,80,43",
        "2025-02,2.0,50,78,44",
      ],
      { carrier: "District heat" },
    ],
    [
      "a line for each year",
      "1 Jan 2023 to 31 Dec 2024. 7,000 kWh",
      ["Year,Consumption (kWh)", "2023,3000", "2024,4000"],
    ],
    [
      "two dates of reading",
      "1 Jan 2025 to 31 Jan 2025. 90.0 kWh",
      ["Previous read date,Current read date,Days,kWh", "2025-01-01,2025-01-31,31,90"],
    ],
    ["quotes and tabs", "10.0 kWh", ['"Month"\t"Use"', '"2025-01"\t"10"']],
    [
      "water beside gas",
      "30.0 m³ = 303.0 kWh",
      ["Month,Gas [m³],Water [m³],Sauna [kWh]", "2025-01,10,7,1", "2025-02,20,8,1"],
      {},
    ],
    [
      "a supplier that is named after another carrier",
      "Electricity: use",
      ["Supplier,Month,Use (kWh)", "British Gas,2025-01,10"],
    ],
    [
      "Unix time",
      "2 readings, 1 Jan 2025 to 2 Jan 2025. 25.0 kWh in 2 days",
      ["timestamp,meter_reading_kwh", "1735689600,100", "1735862400,125"],
    ],
    [
      "hours across, with a meter's number",
      "48.0 kWh in 2 days",
      [
        `POD;Data;${times(24, (hour) => `H${two(hour + 1)}`).join(";")}`,
        [13, 14].map((day) => `IT001;${day}/01/2025;${times(24, () => 1).join(";")}`),
      ],
    ],
    [
      "months across, after a unit",
      "23,000 kWh in 91 days",
      ["Meter;Unit;Jan-24;Feb-24;Mar-24", "District heat;MWh;9;8;6"],
      { carrier: undefined },
    ],
    [
      "French months and a unit above",
      "30.0 m³",
      ["Unité : m3", "Mois;Année;Consommation", "janvier;2025;10", "février;2025;20"],
      GAS,
    ],
    [
      "a summary above",
      "3.0 kWh in 3 days",
      [
        "From,To,Total use (kWh)",
        "2025-01-01,2025-01-03,3",
        "",
        "Date,Use (kWh)",
        times(3, (day) => `2025-01-0${day + 1},1`),
      ],
    ],
    [
      "the last day of each month",
      "1 Jan 2025 to 28 Feb 2025. 19.0 kWh",
      ["Date,Use", "2025-01-31,10", "2025-02-28,9"],
    ],
    ["an invoice's date beside the month", "1 Jan 2024 to 31 Jan 2024", ["Month,Date,Use", "Jan 2024,2024-02-01,100"]],
    // 1 therm is 29.3071 kWh gross, and the gas has 10.1 kWh net in 11.2 gross.
    ["therms", "2,643 kWh", ["Bill date,Days,Therms", "2025-01-31,31,100"], GAS],
    [
      "°F, and a gap",
      "A mean of 5.00 °C over 2 days",
      [
        '"STATION","DATE","TAVG (°F)","TMAX (°F)"',
        "US1,2025-01-01,32.9,40",
        "US1,2025-01-02,-9999,41",
        "US1,2025-01-03,49.1,60",
      ],
    ],
    [
      "hours in digits",
      "A mean of 11.50 °C over 2 days",
      [
        "STATIONS_ID;MESS_DATUM;QN_9;TT_TU;RF_TU;eor",
        twoDays(60, (day, _from, _to, hour) => `1;202501${day}${two(hour)};3;${hour}.0;80.0;eor`),
      ],
    ],
    [
      "a site above the weather",
      "A mean of 4.00 °C over 2 days",
      [
        "latitude,longitude,elevation,timezone",
        "45.5,9.2,120.0,GMT",
        "",
        "time,temperature_2m_max (°C),temperature_2m_mean (°C),precipitation_sum (mm)",
        "2025-01-01,8.0,3.0,0.0",
        "2025-01-02,9.0,5.0,1.2",
      ],
    ],
  ])("with %s", async ([, expected, lines, options]) => expect(await understood(lines, options)).toContain(expected));

  test("keeps one meter through a change of tariff and of its number, and two that run side by side apart", async () => {
    const bills = (months) => [
      "Meter serial,Tariff,Month,Use",
      months.map((month, at) => `${at < 2 ? "A1,Fixed" : "B2,Flex"},2025-0${month},10`),
    ];
    expect(await understood(bills([1, 2, 3, 4]))).toContain("40.0 kWh in 120 days");
    expect(await understood(bills([1, 2, 1, 2]))).toMatch(/^A1 .*20.0 kWh in 59 days. B2 .*20.0 kWh/);
  });

  test("that lacks a band in a month leaves that month out", async () => {
    const got = await understood(["Mese;F1 (kWh);F2 (kWh)", "2025-01;10;20", "2025-02;10;"]);
    expect(got).toMatch(/30.0 kWh in 31 days.*line 3: lacks one of the meter's bands/);
  });
});

describe("the user's choice", () => {
  const UNKNOWN = ["Wann,Foo,Bar", "2025-01-01,7,100", "2025-01-02,5,200"];

  test("is asked for where no column is known, and a drop-down then settles it", async () => {
    const refused = await preview(UNKNOWN);
    expect([refused.rows, said(refused)]).toEqual([undefined, expect.stringContaining('can take for "Use"')]);
    expect(await understood(UNKNOWN, { columns: refused.columns[2].choose("bill", "Wh") })).toContain("0.3 kWh");
  });

  test("adds columns up, names their carriers, and goes by position where there is no header", async () => {
    expect(await understood(UNKNOWN, { columns: choices("Use=Foo", "use=bar") })).toContain("312.0 kWh");
    expect(await understood(UNKNOWN, { columns: choices("Gas [m3]=Foo") })).toContain("12.0 m³");
    expect(await understood(UNKNOWN.slice(1), { columns: choices("Use=#2") })).toContain("12.0 kWh");
  });

  test("takes the place of the proposal, and of the doubt about rising use", async () => {
    const rising = ["Date,Use,Other", times(10, (day) => `2025-01-${10 + day},${100 + day},1`)];
    expect(await understood(rising)).toContain("only ever rise");
    expect(await understood(rising, { columns: choices("Use=Use") })).toContain("1,045 kWh");
    expect(await understood(rising, { columns: choices("Reading=Use") })).toContain("9.0 kWh");
    expect(await understood(rising, { columns: choices("Use=Other") })).toContain("10.0 kWh");
    expect(await understood(rising, { columns: choices("Usse=Other") })).toContain('Did you mean "Use"?');
  });
});

describe("bills that are imported again", () => {
  const months = (count) => [
    "Month,Use (kWh),Temperature",
    times(count, (month) => `2025-${two(month + 1)},${90 - month},${month + 3}`),
  ];
  const again = async (lines, options) => {
    const first = await readBillFile(file(months(4)).bytes, { carrier: "Electricity", meter: "Grid" });
    return preview(lines, options, importedTables([{ ...first, name: "" }], 0));
  };

  test.for([{ meter: "Grid" }, {}])("add only what is new, under the meter's name: %j", async (options) => {
    expect((await again(months(4), options)).rows).toBeUndefined();
    const more = await again(months(5), options);
    expect(String(more.rows.done)).toBe("Added 1 row to Bills and 1 row to Temperatures.");
    expect(said(more)).toMatch(/^Grid .* 86.0 kWh.*8 rows are there already/);
  });

  test("are not another meter's one like bill", async () => {
    expect(said(await again(["Month,Use (kWh)", "2025-01,90"], { meter: "Shop" }))).toMatch(/^Shop .* 90.0 kWh/);
  });
});

describe("a register", () => {
  const read = (lines, ...columns) => registerPreview(undefined, file(lines), { columns: choices(...columns) });

  test.for([
    [
      "England",
      [
        "LMK_KEY,TOTAL_FLOOR_AREA,CONSTRUCTION_AGE_BAND,MAIN_FUEL",
        "a,80.5,England and Wales: 1967-1975,mains gas (not community)",
        "b,49.5,England and Wales: 2007 onwards,electricity (not community)",
      ],
    ],
    ["Ireland", ["Year_of_Construction,GroundFloorArea(sq m),FloorArea,NoStoreys", "1965,70,35,2", "2015,60,30,2"]],
    [
      "France",
      ["Export du 3 mars", "id;annee_construction;surface_habitable", ";;m²", "a;avant 1948;80,5", "b;1975;49,5"],
    ],
    ["flats without a roof", ["Floor area,Year,Roof U,Roof area", "70,2004,0,0", "60,2004,0.3,60"]],
  ])("of %s is read with no option", async ([, lines]) =>
    expect(said(await read(lines))).toMatch(/^2 rows, with 130 m² [^.]*\.( [^1]|\s*$)/),
  );

  test("becomes rows of the Stock table, as the user has said", async () => {
    const lines = ["Zone;Size;Built;Area;Roof area", "North;80,5;1962-1971;7;0"];
    const [header, row] = (await read(lines, "Floor area=Size")).rows;
    const cells = ["Count", "Floor area [m²]", "Year", "Roof area [m²]", "Zone"].map(
      (label) => row[header.indexOf(label)],
    );
    expect(cells).toEqual([1, 80.5, "1962-1971", "none", "North"]);
  });

  test.for([
    ["1962-1971", 1967],
    ["1962–71", 1967],
    ["before 1900", 1899],
    ["Prima del 1930", 1929],
    ["fino al 1945", 1945],
    ["Dopo il 2006", 2007],
    ["2007 onwards", 2007],
    ["1960s", 1965],
    ["dal 1946 al 1960", 1953],
    ["1965", undefined],
    ["1971-1962", undefined],
    ["2005-03", undefined],
    ["2005-03-01", undefined],
  ])("takes the years %s for %s", ([text, year]) => expect(bandIn(text)?.year).toBe(year));
});
