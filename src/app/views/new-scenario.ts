/* The form that adds a scenario: what it offers, and what the scenario would do. */
import { InputError, unlessRefused } from "../../base/errors";
import { cellAt, locate, nameColumnOf, rowsOf } from "../../cells/address";
import { isBlank, type Source } from "../../cells/cells";
import { holdsSettings } from "../../cells/settings";
import { columnKey } from "../../cells/table";
import type { KnownTable } from "../../cells/table-set";
import { splitHeader } from "../../cells/units";
import { nameKey } from "../../cells/words";
import { sentences } from "../../messages/lists";
import { message, t } from "../../messages/message";
import { headlines } from "../../report/figures";
import { legalityInWords, yearsInWords } from "../../studies/retrofit/report/words";
import { cautionsOf } from "../../studies/retrofit/tables/comparison";
import type { MeasureKind } from "../../studies/retrofit/tables/measures";
import { RETROFITS, SCENARIOS } from "../../studies/retrofit/tables/schemas";
import { Study, type Version } from "../../studies/retrofit/tables/study";
import { ownNumber, ownText } from "../../typing/locale";
import { readBox } from "../../typing/typed";
import { scenarioAddition, triedOut, type ChangeRow, type NewScenario } from "../../wizard/additions/scenario";
import { orNothingAdded } from "../../wizard/additions/trial";
import type { Blocks, Choice } from "./blocks";
import { measureBoxes, measureRow, type Cells } from "./new-measure";

type Kind = MeasureKind | "change";

/** Each as it is offered, and the name that its scenario gets until the user types another. */
const KINDS: Readonly<Record<Kind, readonly [title: string, name: string]>> = {
  insulate: ["Insulate", "Insulation"],
  "replace windows": ["Replace windows", "New windows"],
  "add shading": ["Add shading", "Shading"],
  "add heat recovery": ["Add heat recovery", "Heat recovery"],
  "replace generator": ["Replace the generator", "New generator"],
  "add PV": ["Add PV", "Solar panels"],
  "add battery": ["Add a battery", "Battery"],
  package: ["Join scenarios in a package", "Package"],
  change: ["Change any input", "Retrofit"],
};

export const NOTHING_ENTERED = {
  kind: "insulate" as Kind,
  name: undefined as string | undefined,
  cells: {} as Cells,
  parts: [] as readonly string[],
  /** The changes before the one in the boxes. They are tried and added together with it. */
  earlier: [] as readonly ChangeRow[],
  table: "Zones",
  row: "",
  column: "Heating set point",
  value: "",
};

export type Entered = typeof NOTHING_ENTERED;

/** A year of weather is no list to choose a row from. */
const MOST_ROWS = 2000;

const among = (names: readonly string[], chosen: string): string =>
  names.includes(chosen) ? chosen : (names[0] ?? "");

/** What an address can name in a table. A setting has one column, its value. */
function inputsOf(table: KnownTable): { name: string; rows: string[]; columns: Choice[] } {
  const { schema } = table;
  const headers = table.cells[table.headerRow]!.map(String).filter((header, column) =>
    holdsSettings(schema) ? columnKey(schema, header) === "value" : column !== nameColumnOf(table),
  );
  return {
    name: schema.name,
    rows: [...new Set(rowsOf(table).map(({ name }) => name))].filter(Boolean),
    columns: headers.map((text) => ({ value: splitHeader(text).label, text })),
  };
}

function effectOf(study: Study, version: Version): Blocks {
  const [before, after] = [study.baseline.assessment, version.assessment];
  const changed = headlines(after);
  const { currency } = after.building.plant;
  // Energy without a price leaves the other figures standing.
  const money = unlessRefused(() => study.appraise(version));
  return [
    { note: sentences(...version.contents) },
    {
      table: t("The effect of this scenario"),
      header: [t("In a year"), t("Now"), t("With it")],
      rows: [
        ...headlines(before).map(({ name, unit, total }, index) => [
          `${t(name)}, ${unit}`,
          total,
          changed[index]!.total,
        ]),
        [t("Class"), before.rating.label, after.rating.label],
        [t("Legal checks"), legalityInWords(study.baseline), legalityInWords(version)],
        ...(money ? [[t("Saving, {currency}", { currency }), "", money.saving]] : []),
        ...(money?.investment ? [[t("Payback, years"), "", yearsInWords(money.simplePayback ?? "never")]] : []),
      ],
    },
    ...cautionsOf(study, version).map((text) => ({ intent: "warning" as const, text })),
  ];
}

export function scenarioForm(sources: readonly Source[]) {
  const study = Study.of(sources);
  const tables = study.tables.tables.filter(
    ({ cells, schema }) => cells.length < MOST_ROWS && schema !== SCENARIOS && schema !== RETROFITS,
  );
  const addressable = tables.map(inputsOf).filter(({ rows }) => rows.length > 0);
  const scenarios = study.scenarios.map(({ name }) => name);
  // A measure gives its name to the row that it adds.
  const taken = new Set([...scenarios, ...addressable.flatMap(({ rows }) => rows)].map(nameKey));

  /** The lists to choose an input from. A choice that a list lacks gives way to its first. */
  const inputs = (entered: Entered) => {
    const { name: table, rows, columns } = addressable.find(({ name }) => name === entered.table) ?? addressable[0]!;
    const [row, column] = [
      among(rows, entered.row),
      among(
        columns.map(({ value }) => value),
        entered.column,
      ),
    ];
    const input = `${table}/${row}/${column}`;
    const cell = unlessRefused(() => cellAt(locate(tables, input)));
    const present = isBlank(cell) ? undefined : ownText(cell);
    return {
      address: { table, row, column },
      input,
      tables: addressable.map(({ name }) => name),
      rows,
      columns,
      present,
    };
  };
  const changes = (entered: Entered): ChangeRow[] => {
    const text = entered.value.trim();
    const last = { action: "set", input: inputs(entered).input, value: ownNumber(text) ?? text };
    return text === "" ? [...entered.earlier] : [...entered.earlier, last];
  };
  const boxes = ({ kind, cells }: Entered) =>
    kind === "change" ? { ...measureBoxes("package", cells, study), terms: [] } : measureBoxes(kind, cells, study);
  const nameOf = (entered: Entered): string => {
    if (entered.name !== undefined) return entered.name;
    const part = entered.kind === "insulate" && boxes(entered).own[0]!.value;
    const usual = part ? t("{part} insulation", { part }) : t(KINDS[entered.kind][1]);
    let name = usual;
    for (let number = 2; taken.has(nameKey(name)); number++) name = `${usual} ${number}`;
    return name;
  };
  const scenarioOf = (entered: Entered): NewScenario => {
    const [name, { kind, parts, cells }] = [nameOf(entered), entered];
    if (kind === "change") {
      const [first, ...rest] = changes(entered);
      if (!first) throw new InputError(message("addition.valueBlank"));
      return { name, changes: [{ ...first, cost: readBox(SCENARIOS.columns.cost, cells.fixed ?? "") || "" }, ...rest] };
    }
    if (kind === "package" && parts.length < 2) throw new InputError(message("addition.tooFewParts"));
    const measure = measureRow(kind, Object.values(boxes(entered)).flat());
    return { name, measure: kind === "package" ? { ...measure, with: parts.join(" + ") } : measure };
  };
  return {
    kinds: (Object.keys(KINDS) as Kind[]).map((value) => ({ value, text: t(KINDS[value][0]) })),
    ...{ scenarios, inputs, changes, boxes, nameOf },
    effect(entered: Entered): Blocks {
      const tried = triedOut(sources, scenarioOf(entered));
      return effectOf(tried.study, tried.version);
    },
    addition: (entered: Entered) =>
      scenarioAddition(
        sources,
        orNothingAdded(() => scenarioOf(entered)),
      ),
  };
}

export type ScenarioForm = ReturnType<typeof scenarioForm>;
