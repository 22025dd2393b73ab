/* People's own CSV files. */
export { billChoices, billsPreview, IMPORT_TABLES, type BillRows } from "./imports/bills";
export { FILE_CHOICES, type ColumnView, type FileOptions, type PickedFile, type Preview } from "./imports/preview";
export { fittedTo, registerPreview, stockOf } from "./imports/register";
