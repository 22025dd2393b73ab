/* Technische Richtlinie KlimaHaus, August 2011: the equations on the way to the class. */
import { equation, given } from "../../equations/entries";
import { phrase } from "../../messages/message";

export const clause = (place: string): string => phrase("Technische Richtlinie KlimaHaus (2011), {place}", { place });

/** 1/h. No building is charged more. */
export const NATURAL_AIR = 0.5;

const recovery = given("η", "Heat recovery");

export const WITH_GROUND_TUBE = {
  recovery,
  withTube: equation("η_v = 1 - (1 - η) * (1 - 0.15)", "Heat recovery with a ground tube", "", clause("5.3")),
};

/** It never improves a poor one. */
export const WITH_LEAKS = {
  recovery,
  target: given("n_50,lim", "The class's n50", "1/h"),
  n50: given("n_50", "Air changes at 50 Pa", "1/h"),
  withLeaks: equation(
    "η_real = min(η, 0.3 + n_50,lim / n_50 * (η - 0.3))",
    "Heat recovery, where the n50 target is missed",
    "",
    clause("6"),
  ),
};

export const EFFECTIVE_AIR_CHANGES = {
  flow: given("n_f", "The fans' air", "1/h"),
  recovery: given("η_v", "Heat recovery"),
  airChanges: equation(
    `n = min(${NATURAL_AIR}, n_f * (1 - η_v) + 0.1)`,
    "Air changes after heat recovery",
    "1/h",
    clause("5.1"),
  ),
};

const own = { type: given("type", "Type", "", { type: "word" }), b: given("b", "The building's own b") };

export const TOWARD_GROUND = {
  ...own,
  factor: equation(
    'f_g = if(type <> "floor", 0.6, if(b = 0.8, 0.8, 0.5))',
    "Factor toward the ground",
    "",
    clause("table E1"),
  ),
};

/** A b that is one of those in table E1 and clause 4.12 names the kind of room. */
export const TOWARD_ROOM = {
  ...own,
  listed: equation(
    phrase("f_b = if(or({value}), b, 0.5)", {
      value: [0.9, 0.8, 0.7, 0.6, 0.2, 0.1].map((factor) => `b = ${factor}`).join(", "),
    }),
    "The table's factor for that b",
    "",
    clause("table E1"),
  ),
  factor: equation('f_u = if(type = "roof", 0.9, f_b)', "Factor toward unheated rooms", "", clause("table E1")),
};

export const NEED_INDEX = {
  need: given("Q_H,nd", "Need for heating in the year", "kWh"),
  area: given("A_f", "Net floor area", "m²"),
  indicator: equation("HWB = Q_H,nd / A_f", "Heating need for each m²", "kWh/m²", clause("table 1")),
};
