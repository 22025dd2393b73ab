/* Rooms, emitters and heat pumps. */
export const HEATING = {
  "room.noZone": "is blank. With several zones, name the room's.",
  "room.zoneUnheated": "the heating of {zone} is off.",
  "room.namedAsZone": "a zone has this name. Give the room another.",
  "room.tooLarge": "the rooms of {zone} add up to {area} m², and the zone has {most} m².",
  "room.partOrPartition": "give either Part of, or a Partition with its Area and the Next room.",
  "room.beyondItself": "is the room itself.",
  "room.surfaceElsewhere": "{name} is no surface of {zone}, in which this room lies.",
  "room.surfaceTooLarge": "the rooms have {area} m² of {name}, which is {most} m² in all.",
  "room.emitterWithoutRoom": "name the room that it heats.",
  "machine.pointTwice": "this machine has a test at {source} and {flow} °C already. Is one of them at part load?",
  "machine.beyondCarnot": "no machine reaches {cop} from {source} to {flow} °C. Are Output and COP swapped?",
  "machine.needsSource": "must be air, ground or water beside a Machine.",
  "machine.needsHeat": "is only for heating and hot water.",
  "machine.unusedBesideSheet": "is not used, as the Machine has a data sheet.",
  "machine.beyondSheet":
    "it works from {source} to {flow} °C at the design temperature, and its data sheet has no test at full output within 5 K of that. Its output and COP there are EBEP's estimate.",
  "scop.oneRowNamed": 'there must be one row named "{name}".',
  "scop.limitAboveBivalent": "the operating limit cannot be warmer than the bivalent point.",
  "scop.outdoorTwice": "another test has this temperature. Give the points of one climate and one application.",
  "scop.pointMissing": "the test at {outdoor} °C is missing.",
  "heating.emittersTooSmall":
    "The emitters need a flow of {lowest} °C, and the heat pump is to give {target} °C. {count, plural, one {{room} needs} other {{room} sets that, and {count} rooms need}} larger emitters or more insulation.",
  "heating.circuitTooHot":
    "The circuit needs a flow of {lowest} °C, and the heat pump is to give {target} °C. List the Emitters to find whether cooler water will do.",
  "heating.hybridTooCool":
    "The heat pump gives {target} °C, and the emitters need up to {lowest} °C. The other generators help or take over below {bivalent} °C outdoors.",
  "heating.pumpTooSmall":
    "At {outdoor} °C the building needs {load} kW, and the heat pump gives {output} kW. It falls short below {bivalent} °C, and leaves too much to electric heaters.",
  "heating.notReady": "Not ready. {faults}",
  "heating.emittersUnknown":
    "The building needs {load} kW at {outdoor} °C, but what water its rooms need is not known. List their Emitters, or give the Flow temperature in Circuits.",
  "heating.readyWithBackup":
    "Ready, with a back-up. The heat pump is enough down to {bivalent} °C. At {outdoor} °C the back-up gives {shortfall} kW.",
  "heating.pumpFits": "Ready. The heat pump meets the whole load, {load} kW at {outdoor} °C.",
  "heating.ready": "Ready for a heat pump that gives {load} kW at {outdoor} °C, with a flow of {flow} °C.",
  "heating.noLoad": "No room needs heat at the design temperature.",
  "heating.circuitTooCool": "{room} needs a flow of {lowest} °C, and the circuit has {flow} °C.",
  "heating.emittersAssumed":
    "{count, plural, one {{room} lists no emitter} other {{room} and others, {count} in all, list no emitter}}. EBEP assumes that they need the circuit's {flow} °C. Join a room that has none to its neighbour.",
  "heating.floorTooWarm":
    "{room} needs {load} W/m² from its floor. A floor at 29 °C, the most that feet bear, gives about {most}.",
  "heating.emittersChanged":
    "The emitters were taken to need {before} °C before this change, and {flow} °C after it. List the Emitters, or give the Flow temperature in Circuits.",
} as const;
