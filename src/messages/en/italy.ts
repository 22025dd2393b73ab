export const ITALY = {
  "italy.noPartConcerned": "No part of the envelope is concerned.",
  "italy.neitherHasAny": "Neither building has any.",
  "italy.timesB": "Times b.",
  "italy.fullLoadEfficiency": "The Efficiency is taken as that at full load.",
  "italy.capacityNeeded": "Needs its Capacity and Efficiency.",
  "italy.sourceNeeded": "Needs its Source, so that the Efficiency is the rated one.",
  "italy.colderWater": "At 7 °C water. The limit is for 18 °C, where it does better.",
  "italy.fromHotWater": "from HotWater",
  "italy.fromFlats": "from the column Flats of Zones",
  "italy.implausibleDwellings": "{count} makes each dwelling {size} m². Check it, and the Category.",
  "italy.degreeDaysWithThousandsMark":
    "is {given}, but the climate has about {site}. Is the point a thousands mark? Clear it to follow the climate.",
  "italy.degreeDaysUnlikeClimate":
    "is {given}, but the climate has about {site}. Is it another site's? Clear it to follow the climate, unless it is the municipality's legal figure.",
  "italy.fromClimate": "from the climate. The municipality's legal figure may differ",
  "italy.fansAir": "The fans' air, from Zones.",
  "italy.warmHeatingSeason": "is warm in Italy's heating season, so {scheme} does not apply.",
  "italy.conditions":
    "Category {code} in zone {zone}: its heating season, {heating} and {cooling} °C day and night, {gains} W/m² of gains{air, select, untabulated {} natural {, {least} air changes} other {, the zones' air, at least {least} 1/h}}.",
  "italy.climate": "The climate is the model's. The law asks for that of UNI 10349, which EBEP does not hold.",

  "italy2009.edition":
    "DM 26 June 2009 with UNI/TS 11300:2008, for heating alone, as in Cecconi's thesis. DM 26 June 2015 has replaced it.",
  "italy2009.limitNeeded": "is blank. EBEP holds the limit of IT-2009 for dwellings alone, and the Category is {use}.",
  "italy2009.boilerStandsIn": "No system gives heating, so a gas boiler of 77 % in all stands in.",
  "italy2009.method": "Needs by the monthly method, with the sun on opaque parts as a gain.",
  "italy2009.limit": "The limit EPiL of dwellings from 2010, by D.Lgs 311/2006, annex C, table 1.3.",
  "italy2009.fossilFactor": "Fossil fuels count 1 kWh of primary energy for each kWh, as in the thesis.",
  "italy2009.supplied": "The envelope, the plant's efficiencies, and the factors of other carriers.",
  "italy2009.leftOut": "Hot water, which the decree adds for its overall class, and cooling.",
  "italy2009.earlierLimitUnknown": "EBEP holds the limit of 2010 alone.",
  "italy2009.limitUnconfirmed": "The limit is not confirmed from the text.",

  "italy.orLater": "or later",
  "italy.lastDay": "the last day that the scheme and its other inputs allow",
  "italy.unconfirmed": "which is not confirmed from the decree's text",
  "italy.insulatedInside": "The limit is 30 % higher, for insulation inside or in a cavity.",
  "italy.fullRenovation":
    "A major renovation of over 1000 m² is taken to renew the whole envelope, and so owes renewables.",
  "italy.jouleEffect": "The site's electricity earns no share where it feeds resistance heating.",
  "italy.fromPlan": "the plan area of the envelope's floors or roofs",
  "italy.powerOnSite": "PV on the ground does not count by law. All PV and wind under Systems is counted here.",
  "italy.footprintNeeded": "Needs the Footprint.",
  "italy.notOnDistrict": "is passed over, since no district gives all the heating or all the cooling.",
  "italy.districtExempts": "Not asked of a building on an efficient district network.",
  "italy.notFeasible": "Waived, if the designer shows that it is not feasible or does not pay.",
  "italy.orMass": "A mass over {least} kg/m² also passes. It has {mass}, without thin layers on its faces.",
  "italy.layersNeeded": "Needs layers, each with its density and specific heat.",
  "italy.vapourLayersNeeded": "Needs layers, each with its vapour resistance.",
  "italy.mildClimate": "No month is cold enough for mould.",
  "italy.waterLeft": "What is left after a year.",
  "italy.waterDries": "The most that it holds. It must also dry out within the year.",

  "italy2025.edition":
    "DM 26 June 2015 as amended on 28 October 2025, in force from 3 June 2026, with D.Lgs 199/2021 on renewables. Its tables are from transcriptions, and not from the official text. Until you give the reference building's Psi, the class errs on the strict side.",
  "italy2025.psiBlank":
    "is blank, so the reference building lacks such bridges, and the class and the heating check may be too strict. Copy the five Reference Psi from table 5-bis of the decree.",
  "italy2025.wholeEdge": "A bridge whose Junction is window is 5/9 jambs, 2/9 sill and 2/9 lintel.",
  "italy2025.referenceBridges":
    "The reference building has the real lengths of balconies, sills, jambs, lintels and shutter boxes, and no other bridge (not confirmed from the text).",
  "italy2025.asBefore":
    "The primary energy factors and the reference plant's efficiencies are those of 2015. That they still hold is not confirmed from the text.",
  "italy2025.earlierPermit": "The permit was requested before 3 June 2026, so the checks are those of DM 26 June 2015.",
  "italy2025.afterWorks": "as the model has it after the works",
  "italy2025.lowerRow": "For a glazed share of {share} %. Between two rows of the table, the lower counts.",
  "italy2025.bridgesDecide":
    "It has {plain} without its bridges and {bridged} with them. Say under U limits hold bridges which of them counts.",
  "italy2025.formulaUnconfirmed": "The rule is not confirmed from the text.",
  "italy2025.tabulatedNeeded": "Needs the Tabulated bridges, since EBEP does not hold the decree's Psi.",
  "italy2025.ecodesign": "Needs the Least COP or the Least EER, from the decree and the EU's ecodesign rules.",
  "italy2025.automation": "A plant over {power} kW needs class B, which the model does not show.",
  "italy2025.outsideDimensions": "The areas are taken as gross outside dimensions, which the checks demand.",
  "italy2025.insideDimensions": "The checks demand outside dimensions, but the setting Dimensions names others.",
  "italy2025.leftOut":
    "Charging points, fire and earthquake safety, the Carnot method for cogenerated heat, and the regions' own rules, such as Lombardy's.",

  "italy2015.edition":
    "DM 26 June 2015 with UNI/TS 11300:2014. The amendment of 28 October 2025, in force from June 2026, is not included: that is IT-2025.",
  "italy2015.replaced": "is after 2 June 2026, when the decree of 2025 took over. Choose the scheme IT-2025.",
  "italy2015.nearlyZeroEnergy": "Those of a new building on energy, with the renewables.",
  "italy2015.method":
    "Needs by the monthly method, with the sun on opaque parts taken off the losses, and the decree's primary factors.",
  "italy2015.classReference":
    "The reference for the class: the same geometry, the U-values of 2019/21, a gas boiler, an electric chiller, no renewables.",
  "italy2015.complianceReference":
    "The reference for the checks: the same kinds of generator and fan as the real building, at the decree's efficiencies.",
  "italy2015.shutters":
    "Shutters count in the needs, closed for the standard's 60 %, and in no U-value that is checked, nor in H'T.",
  "italy2015.coolingSeason": "Cooling is counted on all days outside the heating season.",
  "italy2015.referenceWindows":
    "The reference windows from east through south to west let 0.35 of the sun through all year.",
  "italy2015.referenceKeepsRenewables":
    "The reference for the checks keeps the real building's PV, wind and heat recovery.",
  "italy2015.suppliedEnvelope":
    "The envelope with its b factors and bridges, the plant's efficiencies, and the fans and pumps under Loads.",
  "italy2015.suppliedUses": "The hot water and the lighting, with their days and hours.",
  "italy2015.leftOut":
    "Lifts, humidity control, cool roofs, and the least PV power and the public surcharge of D.Lgs 28/2011.",
  "italy2015.noLighting": "is empty, but {scheme} counts lighting outside housing.",
  "italy2015.ownFactors": "{name} keeps its factors from Carriers, as its Fuel is {fuel}.",
  "italy2015.coldWater":
    "Hot water is warmed to 40 °C from the year's mean outdoor temperature (not confirmed from the text).",
  "italy2015.referenceFans": "Loads lists no fans, so they take the reference building's electricity for each m³.",
  "italy2015.monthlyOffset":
    "The site's electricity offsets the same month's use, and no more (not confirmed from the text).",
} as const;
