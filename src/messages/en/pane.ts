/* The task pane and the playground. */
export const PANE = {
  "box.blank": "It is blank. {advice}",
  "box.zero": "It is 0. {advice}",
  "box.numberNeeded": "Type a number.",
  "wizard.layer": "{construction}, layer {layer}",
  "wizard.noLayer": "has no layer.",
  "wizard.cooledBelowHeated": "is below the {heatingSetpoint} °C that it is heated to.",
  "wizard.dwellingNeedsFigure": "is blank, and a dwelling has no figure of its own.",
  "wizard.efficiencyTooHigh": "{efficiency} is more than anything but a heat pump reaches.",
  "wizard.cutTooLarge": "leaves less than {least} m of the {whole} m.",
  "wizard.cellarTooDeep": "is more than the cellar's height of {height} m.",
  "wizard.cellarEnclosed": "a heated cellar needs a wall toward the open air.",
  "wizard.noFlatType": "A block needs at least one type of flat.",
  "wizard.flatUnnamed": "Give each type of flat a name.",
  "wizard.flatNamedTwice": "Two types of flat are called {name}. Give each its own name.",
  "wizard.useBrings":
    "Fresh air, gains, hot water and lighting follow the use, unless you have changed them. Hot water is {hotWater, select, None {left out} other {as for: {hotWater}}}. Lighting is {lighting, select, None {left out} other {as for: {lighting}}}. Both are under Systems.",
  "wizard.ratingInputBlank": "Fill in {input} to get a class.",
  "addition.unnamed": "Give the {what, select, zone {zone} construction {construction} other {scenario}} a name.",
  "addition.nameTaken":
    "There is already a {what, select, zone {zone} other {construction}} {name}. Choose another name.",
  "addition.refused": "Nothing was added. {problem}",
  "addition.noModelCall":
    "cannot be added, since this workbook passes its tables without the sheet Model. Upgrade it first, or add the table and pass it yourself.",
  "addition.partAdded":
    "{kind, select, sheet {The sheet {name} is added.} table {The table {name} is added on a sheet of its own, and every result reads it.} other {{name} is added to {table}.}}",
  "addition.noZoneColumn": 'has no column "Zone". Add it, then try again.',
  "addition.noConstruction": "this building has no construction of the type {type}. Add one first.",
  "addition.valueBlank": "Give the new value.",
  "addition.changeRepeated":
    "{scenario} changes {input} already. Change its row on the sheet Scenarios, or use another name.",
  "addition.zoneAdded": "Added {name} and its {surfaces} surfaces, with {bridges} thermal bridges.",
  "addition.constructionAdded":
    "Added {name}. To use it, choose it in the Construction column of a surface, or in a scenario.",
  "addition.scenarioAdded": "Added {name}, {cost, select, none {at no cost} other {which costs {cost} in all}}.",
  "addition.scenarioTaken": "There is already a scenario {name}. Choose another name.",
  "addition.tooFewParts": "Choose at least two scenarios to join.",
  "climate.changed": "The climate is now {name}.",
  "climate.columnsRecomputed": "The columns {columns} are worked out from it.",
  "climate.checkDates": "Seasons without dates follow it. Check any dates that you have typed.",
  "climate.checkDegreeDays": "Check any legal degree-days too.",
  "results.remarks": "Check has {count, plural, one {1 remark} other {{count} remarks}} on these results.",
  "results.badStockRows":
    "{count, plural, one {1 bad row is} other {{count} bad rows are}} missing from every figure here.",
  "playground.askLeave": "{name} has changes that are neither kept nor saved. Leave them?",
  "playground.askRemove": "Remove {name} from this browser? Files that you have saved stay as they are.",
  "playground.copied":
    "Another tab has changed or removed this workbook, so this tab now keeps a copy of its own. Recent lists all that are kept.",
  "playground.notKept":
    "This browser does not have the workbook that the address names. Choose one under Recent, or open its .xlsx file.",
  "playground.storeFull":
    "This browser has no room left, so your latest changes are not kept. Choose Save .xlsx, or remove older workbooks under Recent.",
  "playground.storeRefused":
    "This browser does not let the playground keep your work ({reason}). Choose Save .xlsx before you close or reload the page.",
  "playground.noExample": "There is no example {name}. {advice}",
  "playground.noSheet": "There is no sheet {name}.",
} as const;
