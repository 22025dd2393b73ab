/* The workbook's lines beside the core, renewing them, and upgrading a workbook. */
export const LINES = {
  "lines.agree": "The sheets agree with EBEP.RESULTS.",
  "lines.differ":
    "The sheets differ from EBEP.RESULTS, first on {sheet}: {title}, {line}{month, select, none {} year { in the year} other { in {month}}}. It is {found}, where EBEP has {expected}.",
  "lines.outdated":
    "The sheets were made before a change to {subject}. The results come from EBEP.RESULTS until you renew the sheets in the pane.",
  "lines.noOutline":
    "The sheets have no lines for this building. The results come from EBEP.RESULTS until you renew the sheets in the pane.",
  "lines.noAnswer": "EBEP has no answer for the sheets. An input cell holds an error, or the add-in is not running.",
  "lines.headlineDiffers":
    "The sheets differ from EBEP.RESULTS. Their lines agree, but the cell {name} is {found}, where EBEP has {expected}.",
  "lines.both": "{name} is {found} on the sheets, and {expected} by EBEP.RESULTS.",
  "lines.figuresAreCore":
    "Unless they are marked as the sheets’, the figures here are by EBEP.RESULTS, which reads only the inputs.",
  "lines.atCell": "{notice} The first cell that differs is {cell}.",
  "lines.same": "The headline figures are the same by both.",

  "renew.noLines": "This building has no calculated sheets to renew. Upgrade the workbook first.",
  "renew.noRecord":
    "The hidden sheet Core has lost its record of what EBEP wrote, so your cells cannot be told from EBEP's. All that stands in {cells} is replaced.",
  "renew.lineGone":
    "{cells} holds your {content}, and the renewed sheets have no such line or row. {count, plural, one {It is} other {These # cells are}} dropped.",
  "renew.sourceGone":
    "{cells} holds your {content}, which refers to a line that the renewed sheets do not have. EBEP's formula takes its place.",
  "renew.referenceGone":
    "{cells} holds your {content}, which refers to lines that the renewed sheets do not have, or not side by side. That reference becomes #REF!.",
  "renew.overtaken":
    "{cells} holds your {content}, which is kept. It will not take in the change that EBEP now makes to this line's own formula.",
  "renew.moved": "What you had in {from} is now in {to}.",
  "renew.kept":
    "{count, plural, one {The line that you have changed is} other {The # lines that you have changed are}} kept.",
  "renew.done": "The calculated sheets are renewed.",
  "renew.waits": "The calculated sheets wait to be renewed, since not all of your cells can be kept as they are.",
  "renew.failed": "The calculated sheets could not be renewed: {reason}",
  "renew.oldLooks": "The sheets are renewed, but Excel refused to format them ({reason}). Renew them once more.",
  "renew.oldCharts":
    "The sheets are renewed, but your own charts may point at the lines' old cells ({reason}). Check them.",
  "renew.undone": "Excel refused to renew the sheets ({reason}). They are as they were.",
  "renew.notUndone":
    "Excel refused to renew the sheets ({reason}), and then to put them back. Close the workbook without saving, or use Undo.",

  "upgrade.none": "has no building or stock to upgrade.",
  "renew.plain": "A plain workbook is not renewed. Write it anew, with ebep copy --plain or in the pane.",
  "upgrade.oddTable": "cannot be carried over. Make it one table, with its header on top and a row for each entry.",
  "upgrade.cellsLeft":
    "{sheet} has {count, plural, one {a cell} other {# cells}} of your own outside the input tables, which the new sheets do not get: {cells}.",
  "upgrade.asValue":
    "{cells} holds {content}, which refers to cells that are not carried over. It becomes its value, {value}.",
  "upgrade.referenceGone":
    "{cells} holds {content}, which refers to cells that are not carried over. That reference becomes #REF!.",
  "upgrade.lossless":
    "The efficiency for {service} was the whole plant's. So Circuits gets a row for it, with no further loss.",
  "upgrade.scenarioCircuits":
    "A scenario changes Circuits, which has a new row. Compare its results with the old ones.",
  "upgrade.sheetInTheWay": "has a sheet of your own named {name}, and so has the new form. Rename yours.",
  "upgrade.notRead": "The new file does not get the workbook's {parts}.",
  "upgrade.built":
    "The new sheets start at {sheet}. The old ones are as they were, and so are your formulas that refer to them.",
} as const;
