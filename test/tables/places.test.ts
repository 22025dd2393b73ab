import { readFileSync } from "node:fs";
import Papa from "papaparse";
import { describe, expect, test } from "vitest";
import { sum } from "../../src/base/numbers";
import { PLACES } from "../../src/physics/climate/places";
import { distanceBetween } from "../../src/physics/climate/places/distance";
import { ENTRIES, labelOf } from "../../src/physics/climate/places/gazetteer";
import { certify } from "../../src/rating/rating";
import { siteDegreeDays } from "../../src/rating/italy/degree-days";
import { buildingTables, readModel, sourcesOf } from "../../src/tables/building/building";
import { certificateTable } from "../../src/tables/building/rating";
import { checkFigures, placeField, withClimate } from "../../src/tables/climate-cells";
import { extendedLibrary, findMaterial, LIBRARY } from "../../src/tables/materials";
import { OTHER_MATERIAL_NAMES } from "../../src/physics/envelope/material-names";
import { findPlace, placesLike } from "../../src/tables/place-search";
import { anyPlaceField, buildingPlace } from "../../src/tables/places";
import { EXAMPLES } from "../../src/workbook/examples";
import { call } from "../support/call";
import { ebep } from "../support/cli";
import { hasSharedData, sharedData } from "../support/shared-data";
import { sharedWeather } from "../support/weather";

test("the command line waits for the gazetteer in a cell, and takes a town for a building", () => {
  const { stdout } = ebep(["eval", '=INDEX(EBEP.PLACES("Turin"),2,11)', '=EBEP.PLACE("Torinno")']);
  expect(stdout).toMatch(/^2617\n.*Did you mean \\"Torino \(TO\)/);
  const { place, warnings } = JSON.parse(ebep(["calc", "--example", "starter", "--place", "Turin", "--json"]).stdout);
  expect(place).toMatch(/^Torino \(TO\): .*zone E, with 2617 degree-days/);
  expect(warnings.join()).toContain("78 km away");
});

describe("names", () => {
  test.each([
    ["Turin", "Torino (TO)"],
    [" FORLI ", "Forlì (FC)"],
    ["Bozen", "Bolzano (BZ)"],
    ["Voels am Schlern", "Fiè allo Sciliar (BZ)"],
    ["Castro (LE)", "Castro (LE)"],
    ["castro, Bergamo", "Castro (BG)"],
    ["Castro LE", "Castro (LE)"],
    ["Bergamo", "Bergamo (BG)"],
    ["Milano (MI)", "Milan"],
    ["Zürich", "Zuerich Fluntern (Switzerland)"],
    ["Paris", "Paris-Montsouris (France)"],
    ["Sevilla", "Sevilla San Pablo (Spain)"],
  ])("%s is %s", (typed, name) => expect(buildingPlace(typed).name).toBe(name));

  test("one that repeats asks for its province, and EBEP.PLACES lists each", () => {
    expect(() => call("PLACE", "Castro")).toThrow('"Castro (BG)" or "Castro (LE)". Write the one');
    expect(() => buildingPlace("Lugo")).toThrow('"Lugo (RA)" or "Lugo Rozas (Spain)"');
    expect(() => buildingPlace("Castro (TO)")).toThrow("is not a known place");
    expect(call("PLACES", "Castro").map(([name]) => name)).toEqual(["Place", "Castro (BG)", "Castro (LE)"]);
  });

  test("the built-in ones keep their climates", () => {
    for (const place of PLACES) expect(anyPlaceField.read(place.name)).toBe(place);
  });

  test("the list narrows as one types", () => {
    expect(placesLike("Cortina d", 6).map(({ label }) => label)).toEqual(["Cortina d'Ampezzo (BL)"]);
    expect(placesLike("", 6)).toEqual([]);
  });
});

describe("climates", () => {
  test("a town's is its station's, moved by the gradient of UNI 10349", () => {
    const [town, station] = [findPlace("Castro (LE)"), findPlace("Santa Maria di Leuca")];
    expect(town.temperature[0]).toBeCloseTo(station.temperature[0] + (104 - town.altitude) / 147, 9);
    expect(town.origin).toMatch(/Santa Maria di Leuca, 24 km away.*sun is estimated/);
  });

  test("what is doubtful is said", () => {
    expect(findPlace("Torino").warnings.join()).toMatch(/is 78 km away/);
    expect(findPlace("Vercelli").warnings.join()).toContain("2751");
    const merged = findPlace("Cellio con Breia");
    expect(merged.locality.legal).toBeUndefined();
    expect(merged.warnings.join()).toMatch(/Breia \(VC\).*altitude is not known/);
    expect(findPlace("Lugnacco").locality.legal).toEqual({ zone: "F", degreeDays: 3081 });
  });

  test("every hundredth place is found by its label, and has figures that a workbook takes", () => {
    for (const { climate } of ENTRIES.filter((_, index) => index % 100 === 0)) {
      const { name } = checkFigures(climate());
      expect(findPlace(name).name).toBe(name);
    }
  });

  test.skipIf(!hasSharedData)("the legal figures and the design temperatures are those of the source tables", () => {
    const table = (name) =>
      Papa.parse(readFileSync(sharedData(`places/${name}.csv`), "utf8").trim(), { header: true }).data;
    const towns = ENTRIES.filter(({ kind }) => kind === "town").map(({ climate }) => climate());
    const legalOf = ({ locality: { legal } }) => `${legal?.zone ?? ""} ${legal?.degreeDays ?? ""}`;
    expect(towns.map(legalOf)).toEqual(table("italy-municipalities").map((row) => `${row.zone} ${row.degree_days}`));
    for (const name of ["Roma", "Milano", "Bologna"]) {
      expect(legalOf(placeField.read(name))).toBe(legalOf(towns.find((town) => town.name.startsWith(`${name} (`))));
    }
    const stations = ENTRIES.filter(({ kind }) => kind === "station");
    const misses = table("stations").map(
      ({ design }, index) => design - (stations[index].climate().locality.designTemperature ?? 0),
    );
    // Both are rounded to whole degrees.
    expect(Math.max(...misses.map(Math.abs))).toBeLessThanOrEqual(1);

    // As docs/climate.md states.
    const ratios = towns
      .flatMap(({ temperature, locality: { legal } }) => (legal ? siteDegreeDays(temperature) / legal.degreeDays : []))
      .sort((one, other) => one - other);
    const at = (share) => ratios[Math.floor(share * ratios.length)].toFixed(2);
    expect([0.05, 0.5, 0.95].map(at)).toEqual(["0.80", "0.96", "1.25"]);
  });

  test.skipIf(!hasSharedData).each([
    ["it-piedmont-pvgis", 1.4, 3],
    ["it-sicily-pvgis", 1.3, 2],
    ["fr-centre-pvgis", 2.1, -11],
    ["it-bolzano-pvgis", 4.6, -11],
  ])("the misses against %s are those that docs/climate.md states", (file, kelvin, percent) => {
    const year = sharedWeather(`weather/${file}`);
    const [nearest] = ENTRIES.filter(({ kind }) => kind !== "former").sort(
      (one, other) => distanceBetween(one, year) - distanceBetween(other, year),
    );
    const { temperature, global } = findPlace(labelOf(nearest));
    const squares = temperature.map((mean, month) => (mean - year.temperature[month]) ** 2);
    expect(Math.sqrt(sum(squares) / 12)).toBeCloseTo(kelvin, 1);
    expect((100 * sum(global)) / sum(year.global) - 100).toBeCloseTo(percent, 0);
  });
});

describe("an Italian rating", () => {
  const house = { ...EXAMPLES.starter.tables, Certificate: certificateTable({ scheme: "IT-2015", degreeDays: 1415 }) };
  const certificateIn = (climate) => withClimate(house, climate).Certificate;
  const valueOf = (table, label) => table.find(([name]) => name === label)[1];

  test.each([
    ["Torino", 2617, "E"],
    ["Cunico", 2698, "F"],
  ])("takes the degree-days and the zone of %s", (name, degreeDays, zone) => {
    const tables = withClimate(house, findPlace(name));
    expect(valueOf(tables.Certificate, "Degree-days")).toBe(degreeDays);
    const { building } = readModel(buildingTables(sourcesOf(tables)));
    expect(certify(building).figures.find(({ key }) => key === "zone").value).toBe(zone);
  });

  test("loses them abroad, and keeps them with a weather file", () => {
    expect(valueOf(certificateIn(findPlace("Munich")), "Degree-days")).toBe("");
    expect(valueOf(certificateIn({ ...findPlace("Munich"), locality: undefined }), "Degree-days")).toBe(1415);
  });
});

describe("materials' other names", () => {
  test.each([
    ["Rock wool", "Mineral wool"],
    ["Mattone pieno", "Solid brick"],
    ["stahlbeton", "Reinforced concrete"],
  ])("%s is %s", (typed, name) => expect(findMaterial(LIBRARY, typed).name).toBe(name));

  test("each leads to its own material alone", () => {
    for (const [name, others] of Object.entries(OTHER_MATERIAL_NAMES)) {
      for (const other of [name, ...others.split(", ")]) expect(findMaterial(LIBRARY, other).name).toBe(name);
    }
  });

  test("a word for several asks which", () => {
    expect(() => findMaterial(LIBRARY, "Mattone forato")).toThrow(/Hollow brick 8 cm.*Hollow brick 12 cm/);
  });

  test("they follow the user's own figures", () => {
    const row = (name, conductivity) => ({ values: { name, conductivity }, place: () => ({ table: "Materials" }) });
    const library = extendedLibrary([row("Steinwolle", 0.034), row("Mineral wool", 0.035)]);
    expect(["Rock wool", "Steinwolle"].map((name) => findMaterial(library, name).conductivity)).toEqual([0.035, 0.034]);
  });
});

test.for(["Torino", "Hannover"])("the heat load at the site takes the design temperature that %s shows", (name) => {
  const place = findPlace(name);
  const tables = Object.values(withClimate(EXAMPLES.starter.tables, place));
  const { designTemperature } = place.locality;
  expect(call("HEATLOAD", "site", 0, ...tables)).toEqual(call("HEATLOAD", designTemperature, 0, ...tables));
});
