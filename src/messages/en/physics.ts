/* The calculations: what lies outside a method, and what one has to assume. */
export const PHYSICS = {
  "limit.hourlyZones": "zones to calculate hour by hour",

  "system.noEfficiency": "needs an Efficiency.",
  "system.needUnmet":
    "The systems leave {energy} kWh of {service, select, heating {heating} cooling {cooling} other {hot water}} unmet, in {months}. Energy and cost count {service, select, cooling {an air conditioner} other {an electric heater}} for it.",
  "system.noneForService":
    "No system gives {service, select, heating {heating} other {hot water}}, so all of it is unmet. Energy and cost count an electric heater for it.",
  "system.needlessHotWater": "gives hot water, but the HotWater table asks for none.",
  "system.idle": "stands idle, as those before it meet the need. A Priority would run it first.",
  "system.recoversNothing": "recovers nothing, as no need is left for it. Give it a Priority.",
  "system.noGrid": "Carriers has no row whose Fuel is electricity, so EBEP's default factors and prices stand in.",
  "system.carrierUnpriced": "{name} has no price, so it counts as free.",
  "system.exportUnpriced": "{name} has no export price, so what is exported earns nothing.",
  "system.tooMildForCircuit":
    "its Flow temperature of {flowTemperature} °C cannot feed the {service, select, heating {heating} cooling {cooling} other {hot water}} circuit's {asked} °C, so its efficiency is taken at {asked} °C. Correct one of the two.",
  "system.driverAfterChiller": '"{drivenBy}" must come before the chiller that it drives.',

  "lighting.noLatitude": "Daylight for lighting needs the site's latitude.",
  "lighting.tooManyHours": "{hours} hours of lighting are more than a year has.",
  "lighting.absenceWithoutSwitching": "Absence counts only together with the switching.",

  "circuit.tooCoolForEmitters":
    'at {flow}/{return} °C even large emitters of the kind "{emitter}" give about {most} W for each m² of floor, and {zone} needs {load} in the cold. That takes a flow of {neededFlow} °C or more, so the efficiencies here are too good.',
  "circuit.insulationUntabulated": '"{distribution}" is tabulated for insulation {known}, not {insulation}.',
  "circuit.coolingUntabulated": 'UNI/TS 11300-3 has no figure for "{name}". Type an efficiency.',
  "circuit.heightUntabulated":
    'UNI/TS 11300-2 has no figure for heating {zone}, {height} m high, with "{emitter}". Type an efficiency.',
  "circuit.heatingUntabulated": 'UNI/TS 11300-2 has no figure for "{name}". Type an efficiency.',
  "circuit.returnNotBelowFlow": "the return's {return} °C is not below the flow's {flow} °C.",

  "hotWater.activityUntabulated": 'the {edition} edition has no figure for "{activity}". Give the litres a day.',
  "hotWater.tapNotAboveCold": "the tap's {tap} °C is not above the cold water's {cold} °C.",

  "uValue.heatedOutsideSia": "{layer} is marked as heated, which only the SIA rules allow for.",
  "uValue.noLayerLeft": "no layer is left inside the ventilated cavity or under the heating. List them inside first.",
  "uValue.twoTapers": "two layers are tapered. ISO 6946, annex E, covers one.",
  "uValue.twoVentilatedCavities": "two cavities are slightly ventilated. ISO 6946 covers one.",
  "uValue.taperOutsideCavity": "a tapered layer lies outside a ventilated cavity, which ISO 6946 does not cover.",
  "uValue.metalStuds":
    "metal bridges {layer}, which ISO 6946 does not cover. Give a U-value from an ISO 10211 calculation.",
  "uValue.boundsTooFarApart":
    "the upper bound of the resistance, {upper} m²K/W, is {ratio} times the lower. ISO 6946 holds up to 1.5. Give a U-value from an ISO 10211 calculation.",
  "uValue.halvedCavityGiven":
    "the Spanish rules halve a tabulated cavity, but {name} has its own figure. Clear that or its Openings.",
  "uValue.cavityTooDeep":
    "a cavity of {thickness} m is over 0.3 m, for which ISO 6946 gives no U-value. Treat it as an unheated space.",
  "uValue.tiltWithoutUpwardFlow": 'a tilt applies only to heat that flows "up".',
  "uValue.noResistanceLeft": "the layers have no resistance left. Check them and their corrections.",
  "uValue.bridgeWithoutDimensions":
    "Ψ of {type} depends on how the areas were measured. Set Dimensions to external, overall internal or internal.",
  "uValue.targetOutOfReach": "even {thickest} m of this insulation leave U at {u}.",
  "uValue.optimumTooThick": "the cheapest thickness is over {thickest} m. Check the prices.",
  "uValue.noVapourResistance": "{name} needs an Sd, a Mu with a Thickness, or a Material that has one. Air has Mu 1.",
  "uValue.noHeatCapacity": "{name} needs a Thickness, a Density and a Specific heat, or a Material that has them.",
  "uValue.tooHeavyForPeriod":
    "the layers are too thick and heavy for a swing of this period to be followed through them.",

  "groundTable.figure":
    "{what, select, size {B'} insulation {the insulation's resistance} band {the band's width} floor {the floor's resistance} wall {the wall's resistance} depth {the depth} u {U} other {area over perimeter}}",
  "groundTable.below": "{figure} is {value}, below {lowest}, where {table} begins. Use ISO 13370.",
  "groundTable.above": "{figure} is {value}, above {highest}, where {table} ends. Use ISO 13370.",
  "groundTable.spanish": "table {table} of CTE DA DB-HE/1",
  "groundTable.swiss": "table 16 of SIA 380/1",
  "groundTable.upperPartTooDeep": "the upper part must end above the wall's full depth.",
  "groundTable.spaceTooHigh": "the Spanish table holds for a ventilated space up to 1 m high. Use ISO 13370.",
  "groundTable.slabWithoutLayers":
    "the Spanish table for slabs needs the insulation's resistance. Give the floor its layers.",
  "groundTable.insulatedTwice": "the Spanish table has insulation along the edge or all over, not both. Use ISO 13370.",
  "groundTable.noFloorOverSpace": "the Swiss table has no floor over a space. Use ISO 13370.",

  "glazing.gapUntabulated": "an air gap of {gap} mm is outside the 6 to 50 mm that ISO 10077-1 tabulates.",
  "glazing.makeUpUntabulated":
    "{name} with this gas or coating is not tabulated. Give the maker's Ug, or use {known}, bare or up to e0.2.",
  "glazing.noArea": "the glass and the frame both have no area.",
  "glazing.frameFillsWindow": "the frame is as wide or as high as the whole window.",

  "shadingDevice.untabulated":
    "{what, select, angle {the angle} transmittance {the cloth's transmittance} other {{what}}} is {value}, outside the {lowest} to {highest} that is tabulated.",
  "shadingDevice.secondFigure": "{device} go by one figure, their angle.",
  "shadingDevice.negative": "{figure} cannot be negative.",
  "shadingDevice.recessWithOneRatio": "a recess needs both R/H and R/W.",

  "airHandling.unheatedExtract":
    '"{name}" has no heating, but a monthly method takes its extract air to be at {setpoint} °C. Use an hourly method.',
  "airHandling.syntheticYear":
    "the units run on a synthetic year, made from the monthly means. Import a weather file for peaks and drying.",
  "airHandling.hoursCountRecoveryAlone":
    'the zones\' hourly needs, peaks and temperatures count only the heat recovery of "{name}". The energy use counts all of it, and EBEP.AIRHANDLING shows its coils.',
  "airHandling.hoursLeaveOutCoils":
    'the hourly temperatures of "{zone}" leave out the coils of "{unit}". EBEP.AIRHANDLING\'s hours have them.',
  "airHandling.uncalibrated":
    "the calibration does not reach the Systems balance of a building with air handling units.",
  "airHandling.unsettled": "the supply air still moved by {change} K after {mostPasses} passes.",

  "moistAir.aboveDryBulb": "{value} °C is above the air's {temperature} °C.",
  "moistAir.boils": "water boils in air at {temperature} °C and {pressure} Pa.",
  "moistAir.supersaturated": "{value} is beyond saturation: air at {temperature} °C holds {most} g/kg at most.",
  "moistAir.dry": "{value, select, 0 {0 or a blank} other {{value}}} leaves no moisture in air at {temperature} °C.",

  "balance.zoneLosesNoHeat": 'The zone "{name}" loses no heat: give it outer surfaces, fresh air or infiltration.',
  "balance.unsettled": "The zones' temperatures do not settle. Join those that are very closely coupled into one zone.",
  "balance.capacityWithoutLayers": "is blank, but {name} has no layers to find it from. Give one or the other.",
  "balance.capacityWithoutMass": "is blank, and no layer around the zone has a density and a specific heat.",
  "balance.spaceLosesNoHeat": 'The space "{name}" loses no heat: give it surfaces or air changes.',
  "balance.glazedShareTooHigh":
    "a glazed share of {glazedShare} is beyond the cooling formula of {set}, whose exponent falls to {value}. Use ISO-13790.",
  "balance.noUse": "No zone has a Use, so all are conditioned day and night, as in the monthly method.",
  "balance.noDailyRange":
    "The climate has no Daily range, so the outdoor air is taken to swing by {usualDailyRange} K.",
  "balance.seasonCutsNeed":
    "the dates of the {mode, select, heating {heating} other {cooling}} season leave out {lost} kWh, {percent} % of the need in this climate. Clear {mode, select, heating {Heating from and Heating to} other {Cooling from and Cooling to}}, and the season follows the site.",
  "balance.seasonCutsNeedOf":
    'the dates of the {mode, select, heating {heating} other {cooling}} season leave out {lost} kWh, {percent} % of the need of "{name}" in this climate. Clear {mode, select, heating {Heating from and Heating to} other {Cooling from and Cooling to}}, and the season follows the site.',

  "archiEnergy.aboveContinuous":
    'Zone {name}: archi-energy gives {own} kWh for heating, more than the {held} kWh of continuous heating, which cannot be so. Use the method "intermittent".',
  "archiEnergy.coolingSetback":
    'Zone {name}: archi-energy has no cooling set-back, and switches the cooling off in the breaks. Use the method "intermittent".',
  "archiEnergy.emptyAtNoon":
    'Zone {name}: archi-energy puts all the sun into the occupied hours, but these do not include noon. Use the method "intermittent".',

  "vienna.timeConstantTooLong":
    "a time constant of {timeConstant} h is over the 1000 h up to which the monthly method holds.",
  "vienna.formForCooling": 'the form "time-constant" is for cooling alone.',
  "vienna.needTooLow":
    "a heating need of {need} kWh/m² is under the 10 from which the factor holds. Use an hourly method.",
  "vienna.peakTooHigh": "a peak load of {peakLoad} W/m² is over the {highest} up to which the factor was derived.",

  "degreeDays.limitBeyondBase":
    "{kind, select, heating {The limit for heating must not be above} other {The limit for cooling must not be below}} the base, {base} °C.",
  "degreeDays.notAYear": "There are {length} temperatures. Expected a year: 12 months, 365 days or 8760 hours.",

  "sunlight.atNight": "{percent} % of Global falls at night. Check the Latitude, Longitude and Time zone.",
  "sunlight.partsDisagree":
    "Direct normal and Diffuse give {parts} kWh/m² a year on the horizontal, but Global has {total}. Check the three columns and the Latitude.",
  "sunlight.noneForPlane":
    "the climate has no irradiation for tilt {tilt}° and azimuth {azimuth}°. Give the Latitude (0.01 on the equator) and the Global column, or a column for that direction.",
  "sunlight.aboveExtraterrestrial":
    "{global} kWh/m² cannot reach the ground in {month} at latitude {latitude}°, where {above} arrive above the atmosphere. Check the unit, and that a southern latitude is negative.",
  "sunlight.rowsMoved":
    "The sun in the rows is {gap} h {sun, select, early {early} other {late}} for the time zone, {evidence, select, irradiance {as their irradiance shows} other {by PVGIS's stated offset}}. The rows are moved by {whole} h, and Sun offset is {sunOffset} h.",
  "sunlight.offClock":
    "The sun in the rows is {gap} h {sun, select, early {early} other {late}} for the time zone. Hills can do that; if it is the clock, set Sun offset to {sunOffset}.",

  "cityClimate.humidityRepeatsTemperatures": "The printed humidity repeats the temperatures, and is left out.",
  "cityClimate.humidityShifted": "The printed humidity is shifted by three months, and is left out.",
  "cityClimate.temperaturesCopied":
    "The printed temperatures are Khorramabad's, rounded, and about 6 K above those of Khoy's neighbours.",
  "cityClimate.temperaturesEarly":
    "The printed temperatures run about two weeks ahead of those of the other cities on the Gulf.",
  "cityClimate.twinRows":
    "The source gives {one} and {other} the same {what, select, irradiance {irradiance} humidity {humidity} other {temperature}}; one is likely a copy.",
  "cityClimate.misprint":
    "The {what, select, irradiance {irradiance} other {temperature}} of Persian month {month}, printed as {printed}, is replaced by the mean of its neighbours.",

  "hourly.syntheticYear":
    "the hourly year is synthetic, made from the monthly means. Peaks and overheating hours are only indicative: import a weather file for them.",
  "hourly.planesUnused": "hourly methods do not use the columns for single directions, but the sun of each hour.",
  "hourly.humidityUnused": "the Austrian model does not use Humidity and Daily range.",
  "hourly.regionUnused": "the Austrian region is not used, since the Weather table holds a year.",
  "hourly.noYear": "an hourly year needs the Weather table, or the Latitude setting and the Global column.",
  "hourly.fewerZones": "Join those of like use, or choose a monthly method.",
  "hourly.unsettled":
    "Adjoining zones still moved by {change} K after {mostPasses} passes. Join those that are open to each other.",
  "hourly.tooLightFor5R1C":
    'The opaque parts of "{name}" pass {opaque} W/K, and the 5R1C model holds only below {surfaceToMass} W/K for its mass. Use hourly-2c.',
  "hourly.zoneLosesNoHeat": 'The zone "{name}" loses no heat: give it surfaces or fresh air.',
  "hourly.massAssumed":
    'The listed surfaces account for {percent} % of the heat capacity of "{name}". The rest is assumed to be masonry on the room\'s side. Give layers and inner walls, or for hourly-2c a Room type under Hourly zones.',
  "hourly.powerUnused": "the method {method} does not use the plant's power.",
  "hourly.prescribedUseUnused": "the method {method} does not use {standard}'s ventilation and gains.",
  "hourly.roomTypeUnused": "the method {method} does not use the Room type.",
  "hourly.airingUnused": "the method {method} does not use Window airing. The hourly methods do.",
  "hourly.holdsAir": "the method {method} holds the air temperature. Use hourly-52016 to hold the operative one.",
  "hourly.furnitureUnused": "the method {method} does not use Air and furniture, or Sun on floor. hourly-52016 does.",
  "hourly.noFloorForSun": 'Sun on floor is not used, since "{name}" has no floor among its surfaces.',
  "hourly.constructionsUnused": "the method {method} does not use this table. hourly-52016 does.",
  "hourly.periodsUnused":
    "the method {method} does not follow these hours, but the use's two states. The hourly methods do.",
  "hourly.constructionListedTwice": "this construction has a row already.",
  "hourly.massFromLayers": 'is not used, since the layers of "{name}" say where its mass is.',
  "hourly.useOfNoZone": 'no zone has the use "{name}", so this row changes nothing.',
  "hourly.emptyPeriod": "changes nothing: give its gains, its fresh air or a set point.",
  "hourly.periodsOverlap": 'shares the hour {hour} with "{other}". Let one end where the other starts.',
  "hourly.periodSetpointsCrossed": 'heats "{zone}" to {heating} °C at {hour}, while it is cooled to {cooling} °C.',
  "hourly.periodAirBesideUnit":
    "The zone {name} has an air handling unit, whose flow cannot follow the Fresh air of HourlyUses.",
  "hourly.billsUnused": "the method {method} does not use the bills.",
  "hourly.setpointMissed":
    'the {mode, select, heating {heating} other {cooling}} of "{name}" misses its set point in {count} h. The need counts only what the plant gives.',
  "hourly.idealCooling":
    'no system cools, but the hourly temperatures are those of cooled rooms. Only overheating is counted without cooling. To see how warm it gets, make that set point "off".',
  "hourly.idealCoolingHidesOverheating":
    'no system cools, but the hourly temperatures are those of cooled rooms, and so is the overheating. To see how warm it gets, make that set point "off".',
  "hourly.designDayWithoutLatitude": "a design day needs the Latitude setting, for its sun.",
  "hourly.noDesignDays": 'has no rows. A cooling load needs a table whose first header is "Design day".',
  "hourly.halfOfPair": "is 0 or blank, but {given} is given.",
  "hourly.modeOff": "is not used, since the zone's {mode, select, heating {heating} other {cooling}} is off.",
  "hourly.zoneListedTwice": "this zone has a row already.",
  "hourly.leadInTooWarm": "is above the design day's {highest} °C.",

  "seas.coolingModel":
    "SEAS Light is a model of cooling. Its heating comes from the same balance, and is never calibrated.",
  "seas.peaksTooHigh":
    "SEAS Light cools the whole mass within an hour of a restart, so its peaks are far too high without a Cooling power.",
  "seas.noBills": "SEAS Light is not calibrated, since there is no row under Cooling bills.",
  "seas.tooLittleCooling":
    "SEAS Light is not calibrated: the bills or the model give less than {least} kWh of cooling.",
  "seas.powerBelowBills": "The plant's power cannot give the {billed} kWh of cooling that the bills show.",
  "seas.implausibleFactors":
    "The calibration's factors, {solar} and {need}, are far from 1. Check the bills and the use.",
  "seas.noMass": "has no layers with mass, so it is assumed to pass {percent} % of the daily swing, {hours} h late.",
} as const;
