/* The certificates: their refusals, warnings, notes and basis. */
export const RATING = {
  "rating.inputNeeded": "is blank, and {scheme} needs it. {help}",
  "rating.input": "{label}: {value}.",
  "rating.inputWithReason": "{label}: {value}, {why}.",
  "rating.airUnitsAsFans":
    "Air handling units count with their heat recovery, and their fans at design power on the zones' mean air. Their ground pipes, humidifying, drying, duct losses and added variable flow do not count.",
  "rating.billsOfBlock": "The bills are those of the whole block, so they give no class for one flat.",
  "rating.noFlats": "no zone holds flats. Give their number in the column Flats.",
  "rating.flatsRule":
    "Each flat is rated by the scheme's method with its own envelope, among neighbours that are as warm. It takes a share of each central generator by its need, and of PV, lighting and fans by its floor area.",
  "rating.emptyReference": "The reference building uses no energy, so there is no ratio.",
  "rating.checksCutShort": "{problem} The checks and figures stop there.",
  "rating.unheatedZone": "The rating heats the zone {name} too. List it under Spaces if it is outside the envelope.",
  "rating.orWeek": "{items}, or {next}",
  "rating.usualWeek":
    "A use's {key, select, airChanges {fresh air is} other {gains are}} averaged over a usual week, not over its own hours: {weeks}.",
  "rating.zonesOwnAir": "Each zone's fresh air and infiltration, as EBEP lacks the scheme's Standard air changes.",
  "rating.zonesOwnGains": "Each zone's gains, as EBEP lacks the scheme's Standard gains.",
  "rating.week": "{hours} h on {daysAWeek} days",
  "rating.unsharedBridge": "{bridge} has no Other surface or Junction, so the checks charge all of it to {surface}.",
  "rating.categoryUnknown":
    "is blank, and the use {name} has no Profile to tell it by, so the building is rated as a dwelling.",
  "rating.fromLargestUse": "from the largest zone's Use",
  "rating.checkedAsNew": "so the checks are those of a new building",
  "rating.fromRenewed": "from the Renewed parts",
  "rating.allRenewed": "Renewed parts: all of them.",
  "rating.unknownListedPart": '"{name}" is no construction or system, so the list is passed over.',
  "rating.unknownRenewedPart": '"{name}" is no construction or system, so all of them are checked.',
  "rating.fromHeatRecovery": "since there is heat recovery",
  "rating.recoveryUncounted": "is {kind}, so the zones' Heat recovery does not count.",
  "rating.fromAirUnit": "since there is an air unit",
  "rating.fromFans": "since there are fans",
  "rating.typical": "as is typical",
  "rating.fromCircuits": "from Circuits",
  "rating.fromNetArea": "the net area over {ratio}",
  "rating.grossBelowNet": "{gross} m² is below the net area, {net} m².",
  "rating.netVolumeEasesLimit": "S/V uses the net volume where no Gross volume is given, which eases the limit.",
  "rating.netVolumeAssumed":
    "S/V uses the net volume where no Gross volume is given, which makes the building look less compact.",
  "rating.fuelNeeded":
    "is blank, and the rating depends on what {name} is. Choose its fuel; if Carriers has no column Fuel, add it at the end.",
  "rating.referenceSystemStandsIn":
    "No system gives {service, select, heating {heating} cooling {cooling} other {hot water}}, so the reference building's stands in.",
  "rating.plainU": "Each element's U-value, without thermal bridges and shutters.",
  "rating.n50Needed": "Needs n50.",
  "rating.lastStage": "the last stage",

  "grade.referenceNeeded":
    "{name} grades the value over a reference, so it needs one. If the value is that ratio already, give 1.",
  "grade.noClasses": "{name} has no classes. Its checks are in the certificate.",
  "grade.referenceUnused": "{name} grades the value itself, so it takes no reference.",
  "grade.aboveLastBound": "{value} is above the scale's last bound, {bound}. Leave that bound blank to open the class.",

  "austria.fromHousingProfile": "for housing in ÖNORM B 8110-5 (not confirmed from the text)",
  "austria.edition":
    "OIB-Richtlinie 6 of 2007 with ÖNORM B 8110-1:2008, after Sofic. Later editions, with f_GEE and primary energy, are not included.",
  "austria.southernSite": "AT-OIB moves the building to Vienna's sun unturned, so its sunny north side gets little.",
  "austria.infiltrationOnTop": "With heat recovery, the zone's Infiltration comes on top, and at least 0.04 1/h.",
  "austria.method":
    "The need by the monthly method, for all twelve months at 20 °C, with the profile of housing whatever the use.",
  "austria.referenceClimate":
    "The reference climate of 3400 K·d has temperatures not confirmed from ÖNORM B 8110-5, and the sun of Vienna.",
  "austria.supplied": "The envelope, with its b factors and bridges. The b column takes the Austrian factors by name.",
  "austria.leftOut": "Summer overheating to ÖNORM B 8110-3, party walls, the test size of windows, and the plant.",
  "austria.limitLine":
    "{k} · (1 + {m} / {length}), at most {cap}{less, select, 0 {} other {, less {less} for heat recovery}}.",
  "austria.otherSummerProof": "A proof to ÖNORM B 8110-3 may take its place.",
  "austria.atticLimit": "Toward an attic the limit is 0.35.",

  "iran.billsTooShort": "ISIRI 14254 asks for three years of bills, and these cover {years}.",
  "iran.noBills": "has no rows, and the Route is bills.",
  "iran.noElectricityBills": "has no electricity, so the class from bills is too good.",
  "iran.methodByBills":
    "Equation 1, with the heating values of table 2 and 3.7 for electricity. The weather is not corrected for.",
  "iran.bills": "Bills for {carrier}: {amount} {unit} a year, over {years} years.",
  "iran.method":
    "Annex A's monthly method at {heating} and {cooling} °C (table A-2) and {airChanges} air changes (A-4), with the bridges of table A-1.",
  "iran.intermittency":
    "Reduced for intermittent plant by equations A-36 and A-52. Fuel counts once, and electricity 3.7 times.",
  "iran.setpoints": "Table A-2 holds where table A-20 gives 24 °C for both seasons.",
  "iran.monthWithoutLosses":
    "A month that loses no heat is cooled for the plant's days alone, where equation A-52 would jump to all seven.",
  "iran.latentMisprint":
    "Latent cooling has 3000 for the 2.5 that equation A-43 misprints, and is not reduced for intermittent plant.",
  "iran.auxiliaries": "A system of the model without auxiliaries or pumps takes those of tables A-25 and A-26.",
  "iran.suppliedEnvelope": "The climate, the envelope, its heat capacity, and the yield of PV and wind.",
  "iran.suppliedLoads": "The model's lights, fans and pumps, with their hours.",
  "iran.leftOut":
    "Hot water and appliances, as in the standard; heat recovery; evaporative coolers, for which it has no efficiency.",
  "iran.edition": "ISIRI 14254, first edition, for a {owner, select, public {government} other {private}} office.",
  "iran.notAnOffice":
    "ISIRI 14254 grades offices alone, and the Category is {category}. {use, select, dwelling {Dwellings fall under ISIRI 14253, which EBEP does not hold.} other {}}",
  "iran.unknownZone": "there is no zone {zone}. {help}",
  "iran.fromWindows": "from the windows' U-value",
  "iran.fromFloors": "from the floors' areas",
  "iran.fromGainTables": "from tables A-5, A-8 and A-9, with a person to 15 m²",
  "iran.sky":
    "The sky is {airToSky} K colder than the air: table A-18 for {airToSky, select, 9 {cloudy} other {clear}} regions.",
  "iran.fromExample": "the standard's example",
  "iran.noHumidity": "The climate has no humidity, so the rating leaves out latent cooling.",
  "iran.noPlant": "as the model has none",
  "iran.defaultLighting": "Lighting is that of table P-14 for an office with manual control, as the model has none.",
  "iran.fromCity": "as the climate is most like that of {city}",
  "iran.zoneUnlikeClimate":
    "is {zone}, but the climate is like that of {city}, in zone {nearest}. Clear it to follow the site.",

  "klimaHaus.fansAir": "The fans' air and their heat recovery.",
  "klimaHaus.officeFans": "An office's fans run for the 12 hours of clause 5.5 on every day.",
  "klimaHaus.edition":
    "Technische Richtlinie KlimaHaus, August 2011. Only the agency's own program gives the official need; this one is EBEP's estimate.",
  "klimaHaus.fromUni": "from UNI/TS 11300-1",
  "klimaHaus.noFigure": "as the guideline has no figure",
  "klimaHaus.airtightnessAssumed": "n50 is blank, so the building is taken to be as airtight as its class asks.",
  "klimaHaus.airtightnessMissed": "The n50 target of class {aim}, {target} 1/h, is missed, so less heat is recovered.",
  "klimaHaus.heatingMonths": "In the months below {limit} °C.",
  "klimaHaus.noHeatingMonth": "No month is below {limit} °C.",
  "klimaHaus.outsideBolzano": "Outside the province of Bolzano.",
  "klimaHaus.airtightnessTolerance": "{bound} ± {tolerance}.",
  "klimaHaus.awayFromJoints": "Away from joints.",
  "klimaHaus.method":
    "The need by the monthly method of ISO 13790, at 20 °C day and night, with 0.5 air changes or the guideline's heat recovery.",
  "klimaHaus.temperatureFactors":
    "Ground, unheated rooms and neighbours take the temperature factors of table E1. Blinds and other buildings cast no shade.",
  "klimaHaus.wholeYear": "The need is that of all twelve months, for each m² of net floor.",
  "klimaHaus.unheatedRooms":
    "An unheated room beside a wall or floor is a cellar or stairwell, unless its b is another of table E1.",
  "klimaHaus.summerSun":
    "Summer sun is the highest hour of July's mean day in the model's climate (January's in the south), in place of the tables of annex F.",
  "klimaHaus.supplied":
    "The climate, which should be the provincial capital's; the envelope; the plant and its CO2 factors.",
  "klimaHaus.leftOut":
    "Temperatures at joints, which need a two-dimensional calculation; the rest of annex C for Gold; Nature points.",
  "klimaHaus.layersNeeded": "Needs its layers, with densities and specific heats.",
  "klimaHaus.lagTolerance": "{lag} h ± {tolerance}.",
  "klimaHaus.blindAssumedOutside": "Its blind or shutter is taken to be outside, and to darken fully.",
  "klimaHaus.againstBareWindow":
    "Against a bare {side, select, south {south} other {north}} window. An outside blind or shutter also meets it.",
  "klimaHaus.sunNeeded": "Needs the latitude and the global irradiation.",

  "switzerland.standardSize": "At the standard size, 1.55 × 1.15 m.",
  "switzerland.sizeAssumed": "Its U is taken to be that of the standard size.",
  "switzerland.metByGlazing": "Met by U_g ≤ 0.9 with a warm edge.",
  "switzerland.solarControlGlass": "Solar-control glass bars the element route.",
  "switzerland.bridgeType": "Type {type}.",
  "switzerland.anyBridgeType": "Whatever its type.",
  "switzerland.junctionNeeded": "Needs its Junction, under Bridges.",
  "switzerland.selfRegulating":
    "The heating's Flow temperature, {flow} °C, with which table 6 adds nothing for the control.",
  "switzerland.edition":
    "SIA 380/1:2009 with Lucerne's compliance aid of 2017, and the indicators of SIA 380:2022. Its levels are no GEAK classes.",
  "switzerland.noLevel": "is blank, so CH-SIA gives its element checks but no level. {help}",
  "switzerland.method": "The need by the monthly method of ISO 13790, all year at {heating} °C, without heat recovery.",
  "switzerland.supplied":
    "The climate, which in Lucerne is that of the station Luzern, and the envelope with its b factors.",
  "switzerland.leftOut":
    "Radiators before windows, shutter boxes, curtain walls, the elements' targets, and MuKEn's non-renewable share.",
  "switzerland.bridgesComplete": "Bridges lists every bridge.",
  "switzerland.shareOfLimit": "{percent} % of Q_h,li.",
  "switzerland.limitNeeded": "Needs the Heating need limit.",
  "switzerland.ownFactors": "The factors of {name}, under Carriers. SIA 380 takes them from the KBOB list.",
  "switzerland.indicators":
    "The indicators of SIA 380 for the model's plant and heat recovery, with annex C's factors for the grid and gas.",
  "switzerland.unmetAsElectric":
    "The indicators of SIA 380 count the heating that the plant does not meet as electric.",

  "turkey.edition":
    "BEP-TR's published method for needs and for the reference building. The ministry's database of plant and factors is not public.",
  "turkey.factoryUnrated": "BEP-TR simulates a factory for information, and gives it no class.",
  "turkey.method":
    "Both buildings hour by hour with BEP-TR's five-resistance model. The ratio is not rounded, so 99.6 % is class C.",
  "turkey.reference":
    "The reference: the same geometry with the U-values of TS 825, a gas boiler, electric cooling, manual lights, no renewables.",
  "turkey.setpoints": "Set points of 20 and 26 °C, day and night. The method prints none.",
  "turkey.referenceKeeps":
    "The reference keeps the real shades, bridges and lighting power, and its doors take the windows' U.",
  "turkey.suppliedClimate": "The climate, and the factors under Carriers, which are Italy's unless changed.",
  "turkey.suppliedUses": "The hot water, the lighting and the fans, with their days and hours.",
  "turkey.leftOut": "Appliances, latent loads, and the least class that the regulation asks of a new building.",
  "turkey.defaultGas": "No system burns natural gas, so the reference building's takes EBEP's default factors.",
  "turkey.typicalFigure": "a typical figure",
  "turkey.zonesUnlisted": "has no row for {names}, so the rating lacks BEP-TR's ventilation and gains there.",
  "turkey.occupancy":
    "A zone of the type {type} is occupied from {start} to {end} h on {daysAWeek} days, as the ministry's schedules are not published.",

  "turkey.blankForType": "is 0 or blank. The type {type} needs it.",
  "turkey.livingAreaTooLarge": "is more than the zone's {floorArea} m².",
  "turkey.noPeople": "is 0 or blank, but Air per person is given.",
  "turkey.unusedForType": "is not used for the type {type}.",
  "turkey.officeWithoutUse": "the zone has no Use, so the office is taken to work day and night.",
  "turkey.recoveryWithoutFans": "is blank, so the zone's Heat recovery has no fans to act on.",
  "turkey.fansTooSmall": "the fans move less than the least fresh air, {least} m³/h.",

  "germany.edition":
    "The GEG, called GModG since July 2026, as it stood in September 2026. The changes that were due on 1 January 2027 are not included.",
  "germany.noClass": "The GEG gives a class to dwellings only. The envelope is checked all the same.",
  "germany.method":
    "Final energy for heating, hot water, ventilation and cooling by the monthly method of ISO 13790, at 19 °C and {air} air changes an hour. It is EBEP's estimate: the law asks for DIN V 18599.",
  "germany.conditions":
    "The indoor temperature, the air changes, the gains and the hot water follow DIN V 4108-6 and DIN V 4701-10, which the law accepted until 2023. They are not confirmed from the standards' text.",
  "germany.climate": "Potsdam's normals of 1991–2020 stand in for the law's climate, whatever the site.",
  "germany.offset": "Electricity that is made on the site offsets the same month's use.",
  "germany.usualShade": "No shading is calculated, so at least a tenth of the sun is hidden, as in § 25(2).",
  "germany.supplied": "The envelope with its b factors, and the plant with its efficiencies.",
  "germany.leftOut":
    "Summer protection, the rules on heating systems, the duty to insulate a top ceiling, and the exemptions of annex 7, such as for work on a tenth of an element or less.",
  "germany.netVolume": "A zone without a Gross volume takes its net volume over 0.8. The usable area follows from it.",
  "germany.fromClearHeight": "the clear height and 0.3 m",
  "germany.fromWalls": "from the party walls",
  "germany.noBridges": "since the model has no bridges",
  "germany.ownBridges": "The model's thermal bridges, which are taken to be all of them.",
  "germany.unconfirmed": "not confirmed from the standard's text",
  "germany.gains": "which is 5 W for each m² of usable area",
  "germany.assumedFigure": "which is EBEP's assumption",
  "germany.ownFactors": "The factors of {name}, under Carriers, since EBEP lacks the law's for {fuel}.",
  "germany.fans": "Loads has no fans, so they take {fanEnergy} Wh/m³ on {air} air changes an hour.",
  "germany.boilerStandsIn":
    "No system gives {service, select, heating {heating} other {hot water}}, so a gas boiler with an overall efficiency of {efficiency} stands in.",
  "germany.recoveryNeedsTest":
    "must be {limit} or less for the heat recovery to count (§ 28), so the building is rated without it.",
  "germany.shareOfReference": "{percent} % of the reference building's. Both figures are EBEP's estimates.",
  "germany.newPartAlone": "The model is taken to be the new part alone.",
  "germany.twoRoutes": "A renovation complies by its renewed elements (annex 7) or as a whole building (§ 38).",
  "germany.flatRoof": "Taken to have a new waterproof membrane. Without one, a home's limit is 0.24.",
  "germany.shelteredPart": "A wall to a loft has 0.24, and a floor that is built up on its heated side 0.50.",
  "germany.extensionLimitUnknown": "This is a new building's limit. EBEP lacks that of an extension.",
  "germany.needsDin": "Needs DIN V 18599.",
  "germany.coolZones": "A zone whose heating set point is below 19 °C takes the limits of a cool zone.",

  "ashrae.edition901":
    "The envelope tables of ASHRAE 90.1-2016, for all buildings but homes of up to three storeys, after a transcription by PNNL. Later editions are not included.",
  "ashrae.edition902":
    "The U-factors of ASHRAE 90.2-2018, for homes of up to three storeys. They are not confirmed from the standard's text, nor is it confirmed that they are limits.",
  "ashrae.noClass": "ASHRAE gives no class. Each element is checked against its greatest U-value.",
  "ashrae.homesOnly": "is {use}, and ASHRAE 90.2 is for homes. Choose the scheme ASHRAE-90.1.",
  "ashrae.zoneFromClimate": "ASHRAE zone: {zone}, from the climate's degree-days.",
  "ashrae.zoneUnlikeClimate": "is {given}, but the climate's degree-days give zone {site}.",
  "ashrae.marineAssumed":
    "The summer is cool enough for zone 4C, so its stricter limits apply. Type 4A or 4B if it is not marine.",
  "ashrae.fromCategory": "from the category",
  "ashrae.unheatedAsOutside": "An element toward an unheated space has the limit of one toward the outside.",
  "ashrae.supplied":
    "The U-values, as the model has them. ASHRAE's own rules for framing and for rating windows can give others.",
  "ashrae.leftOut":
    "Solar heat gain, air leakage, plant, lighting, trade-offs and the energy rating. So the checks do not show that the building complies.",
  "ashrae.withinRounding": "Within the rounding of the limit.",
  "ashrae.anyKind": "Whatever its kind.",
  "ashrae.kindNeeded": "Needs the {label}, on the sheet Certification. The limit is from {least} to {most}.",
  "ashrae.slab":
    "The limit is {limit} W for each m of perimeter and K. Take the slab's F-factor from the standard's appendix A.",
  "ashrae.notInTable": "The table at hand has no limit for it.",
} as const;
