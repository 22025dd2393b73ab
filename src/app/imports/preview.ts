/* A file as the pane shows it before anything is written: its columns, and what they were understood to say. */
import { InputError, placed } from "../../base/errors";
import type { DecimalMark } from "../../cells/number-text";
import { sameUnit } from "../../cells/units";
import {
  byPosition,
  ColumnsError,
  IGNORE,
  meaningOf,
  type Column,
  type ColumnChoice,
  type Vocabulary,
} from "../../files/csv/columns";
import { sentences } from "../../messages/lists";
import { message, t } from "../../messages/message";
import { withRemedy } from "../../messages/remedies";
import { choicesOf, type Blocks, type Choice } from "../views/blocks";

export interface PickedFile {
  readonly name: string;
  readonly bytes: Uint8Array;
}

export interface FileOptions {
  readonly columns?: readonly ColumnChoice[];
  readonly decimalMark?: DecimalMark;
  readonly encoding?: string;
}

export const FILE_CHOICES = {
  decimalMark: choicesOf({ ",": "Comma", ".": "Point" }),
  encoding: choicesOf({
    "windows-1252": "Western (Windows-1252)",
    "windows-1250": "Central European (Windows-1250)",
    "windows-1254": "Turkish (Windows-1254)",
    "windows-1256": "Arabic, Persian (Windows-1256)",
  }),
};

/** One column's drop-downs. Each change gives the user's choices anew. */
export interface ColumnView {
  readonly label: string;
  /** Its first cell. */
  readonly example: string | undefined;
  readonly role: string;
  readonly roles: readonly Choice[];
  readonly unit: string;
  /** None where the role has no unit. */
  readonly units: readonly string[];
  choose(role: string, unit: string): ColumnChoice[];
}

export interface Preview<Rows> {
  readonly columns: readonly ColumnView[];
  readonly blocks: Blocks;
  /** What would be written. Undefined if there is nothing, or the file cannot be read as it is. */
  readonly rows?: Rows;
}

function columnViews(
  columns: readonly Column[],
  vocabulary: Vocabulary,
  choices: readonly ColumnChoice[],
): ColumnView[] {
  const roles = [{ value: "", text: IGNORE }, ...choicesOf(vocabulary.labels)];
  const choiceOf = (column: Column): ColumnChoice => ({
    meaning: meaningOf(column, vocabulary),
    column: byPosition(column),
  });
  const used = columns.filter(({ header, example }) => header || example);
  return used.map((column) => {
    const { role = "", unit = "" } = column;
    const offered = role ? vocabulary.unitsOf(role) : [];
    const listed = offered.find((one) => sameUnit(one, unit));
    return {
      ...{
        label: column.header || t("Column {index}", { index: column.index + 1 }),
        example: column.example,
        role,
        roles,
        unit: listed ?? unit,
      },
      units: listed || !unit || offered.length === 0 ? offered : [unit, ...offered],
      choose(chosen, chosenUnit) {
        const alike = columns.filter((other) => other !== column && other.role === chosen);
        // Bands stay beside one another, and change their unit together. Any other role moves here from where it was.
        const kept = (vocabulary.repeatable.includes(chosen) ? alike : []).map((other) =>
          chosen === role && other.meter === column.meter && other.unit === column.unit
            ? { ...other, unit: chosenUnit || undefined }
            : other,
        );
        const changed = [column, ...alike].map(byPosition);
        const own = { ...column, role: chosen || undefined, unit: chosenUnit || undefined };
        return [...choices.filter((choice) => !changed.includes(choice.column)), ...[...kept, own].map(choiceOf)];
      },
    };
  });
}

const REMEDIES = {
  "decimal.ambiguous": message("decimal.choose"),
  "decimal.contradicted": message("decimal.choose"),
  "text.notUnicode": message("text.chooseEncoding"),
};

/** `read` tells `propose` of the columns as soon as it has them, so that they can be changed if it then fails. */
export async function previewOf<Rows>(
  vocabulary: Vocabulary,
  options: FileOptions,
  read: (propose: (columns: readonly Column[]) => void) => Promise<Omit<Preview<Rows>, "columns">>,
): Promise<Preview<Rows>> {
  let columns: readonly ColumnView[] = [];
  try {
    const outcome = await read((found) => (columns = columnViews(found, vocabulary, options.columns ?? [])));
    return { ...outcome, columns };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const problem =
      error instanceof ColumnsError
        ? sentences(error.problem, message("columns.choose"))
        : withRemedy(error.problem, REMEDIES);
    const whole = error.place ? placed({ problem, place: error.place }) : message("import.ofTheFile", { problem });
    return { columns, blocks: [{ error: new InputError(whole) }] };
  }
}
