/* A plain workbook's guards. Most are written into its cells, after the place of the input at fault. */
export const GUARDS = {
  "guard.notCovered":
    'A plain workbook has no formula for "{line}" on {sheet} ({why}), so its results could not follow an edit. Use the workbook with the add-in, or a copy with values.',
  "guard.differs":
    "A plain workbook does not give this building's results. {cause} Use the workbook with the add-in, or a copy with values.",
  "guard.noBuilding": "A plain workbook is for a single building, and there is none here.",
  "guard.written":
    "It calculates without the add-in. It has the building's inputs, but no scenarios, bills, sheets of your own or lines that were typed over.",
  "guard.inOrder": "The formulas cover all the inputs.",
  "guard.headline": "No result",
  "guard.capacityFixed":
    "A heat capacity that came from the layers is written in as a figure, and no longer follows them.",
  "guard.undo": "Undo the change, or have EBEP write the plain workbook anew.",
  "guard.pinned":
    "the formulas cannot follow a change to this input. Undo it, or have EBEP write the plain workbook anew.",
  "guard.added":
    "The formulas do not read what is typed under or beside the table {table}. Use a free row inside it, or have EBEP write the plain workbook anew.",
  "guard.size":
    "{table}: a row or a column has been inserted or deleted. Undo that. To remove an entry, clear its cells, and to add one, use a free row.",
  "guard.noResult":
    "A line gives no figure. Undo the last change, or look for the first cell in error, from Climate to Certification.",
  "guard.unread": "the formulas cannot read this. {expected}",
  "guard.expectedWord": "Choose a word from the list.",
  "guard.expectedDirection": "Choose a compass point from the list, or type degrees above 0 and up to 360.",
  "guard.expectedText": "Expected a name.",
  "guard.expectedName": "Choose a name from the table {table}.",
  "guard.noName": "give the row a name in words, with no spare spaces, or clear all its cells.",
  "guard.total": "a row of totals would be counted with the others. Clear it, or give it another name.",
  "guard.nameTwice": "another row has this name. Rename one of them.",
  "guard.g": "a window needs a g, and nothing else may have one.",
  "guard.uOrLayers": "give the construction either a U or layers, and not both.",
  "guard.intricate":
    "this construction's U-value is fixed by EBEP, so it can take no further layer. Make a new construction.",
  "guard.intricateInside": "this construction's U-value is fixed toward outside air. Choose another one.",
  "guard.conductivityOrResistance": "give either a conductivity or a resistance, and not both.",
  "guard.noMaterial": "choose a material from the list, or type a conductivity.",
  "guard.noThickness": "give the layer its thickness. Do not list surface resistances or sums as layers.",
  "guard.tabulatedThickness": "this material's resistance holds for one thickness only. Clear the cell.",
  "guard.deepCavity": "a cavity may be up to 300 mm deep.",
  "guard.metal": "only a metal conducts this well. Check the figure, or give a density of 1,000 kg/m³ or more.",
  "guard.host": "choose a surface that is not In another one, and not on the ground.",
  "guard.zone": "choose the zone. A window or door has that of the surface that it is In.",
  "guard.asHost": "a window or door takes this from the surface that it is In. Clear the cell.",
  "guard.b": "a surface toward the ground or an unheated space needs a b, and no other may have one.",
  "guard.noTilt": "a window that is In no other surface needs a tilt: 90 if it is upright.",
  "guard.noDirection": "choose the direction that the surface faces.",
  "guard.shading":
    "only the shadings that the workbook was written with are covered, on outer surfaces, and blinds on windows alone.",
  "guard.plane":
    "the sheet Climate has no irradiation for this direction, tilt and shading. Choose a plane that it lists, and check the setting Turn.",
  "guard.noSurface": "the zone has no surface. Give it one under Surfaces.",
  "guard.colderSurface": "name the outer wall or roof that the bridge lies on.",
  "guard.besideType": "the Type gives Psi and Chi. Clear them.",
  "guard.setpoints": "the set point for cooling may not be below that for heating.",
  "guard.setback": "the set point has passed the set-back of the zone's use. Undo the change.",
  "guard.zeroBesideUse": "beside a use, 0 would mean the use's figure. Type a figure above 0.",
  "guard.largestZone": "another zone would be the largest, and decide the building's category. Undo the change.",
  "guard.efficiency": "such a generator cannot give more than {most} in all.",
  "guard.flow": "water for heating must be above {heating} °C, and water for cooling at most {cooling} °C.",
  "guard.return": "the return must be cooler than the flow.",
  "guard.tap": "the tap must be warmer than the cold water.",
  "guard.hours": "the hours by day and by night are more than a year has.",
  "guard.grossArea": "the gross area is less than the zones' net area.",
  "guard.noLosses": "the zone loses no heat. Give it outer surfaces or fresh air, and check negative bridges.",
  "guard.glazedShare":
    "the windows are too large for the cooling formula of UNI-11300. Check their areas under Surfaces.",
  "guard.depth": "a basement or a cellar needs a depth.",
  "guard.edgeBand": "a slab with an edge band lies at ground level, so its depth is 0.",
} as const;
