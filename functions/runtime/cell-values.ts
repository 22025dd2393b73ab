/*
 * functions.json allows custom data, so Excel may pass a cell as an Excel.CellValue, such as
 * `{ type: "Double", basicValue: 0.2 }`. See "Use data types with custom functions in Excel" in Microsoft's manual.
 */

function holdsObject(given: unknown): boolean {
  if (!Array.isArray(given)) return typeof given === "object" && given !== null;
  for (let index = 0; index < given.length; index++) {
    const item: unknown = given[index];
    if (typeof item === "number" || typeof item === "string") continue;
    if (holdsObject(item)) return true;
  }
  return false;
}

/** An error becomes its text. An entity, an image or an array has no basic value, and stays. Fields refuse them all. */
function basicValueOf(cell: { readonly type?: unknown; readonly basicValue?: unknown }): unknown {
  switch (cell.type) {
    case "Double":
    case "FormattedNumber":
    case "String":
    case "Boolean":
      return cell.basicValue ?? cell;
    case "Empty":
      return null;
    case "Error":
      return cell.basicValue ?? "#VALUE!";
    default:
      return cell;
  }
}

/** A cell, a range or a list of ranges, with plain values in place of such objects. */
export function withBasicValues(given: unknown): unknown {
  if (!holdsObject(given)) return given;
  return Array.isArray(given) ? given.map(withBasicValues) : basicValueOf(given as object);
}
