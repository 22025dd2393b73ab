/* Formats, validation, page set-up and charts. The stand-in checks and records them, and draws nothing. */
import { overlaps, reference, SHEET_COLUMNS } from "../../src/workbook/area";
import { check, HostError, notModelled } from "./protocol";

const oneOf =
  (...values) =>
  (value) =>
    values.includes(value);
const between = (low, high) => (value) => typeof value === "number" && value >= low && value <= high;
const truth = (value) => typeof value === "boolean";
const text = (longest) => (value) => typeof value === "string" && value.length <= longest;
const colour = (value) => /^#[\dA-F]{6}$/i.test(value);
const formula = (value) => typeof value === "string" && value.startsWith("=");
const shaped = (tests) => (value) => Object.entries(value).every(([key, part]) => tests[key]?.(part));

/**
 * An object whose properties are `schema`'s: a test for one that can be set, or a schema for one that leads on.
 * `record` is given each accepted value, under a path such as "Font.Bold".
 */
function recorded(kind, schema, record, methods = {}) {
  const object = { kind, ...methods };
  for (const [name, rule] of Object.entries(schema)) {
    const inner = (path, value) => record(`${name}.${path}`, value);
    const set = (value) => {
      check(rule(value), `${kind}.${name} cannot be ${JSON.stringify(value)}.`);
      record(name, value);
    };
    Object.defineProperty(
      object,
      name,
      typeof rule === "function" ? { set } : { get: () => recorded(name, rule, inner) },
    );
  }
  return object;
}

const SIDES = ["EdgeTop", "EdgeBottom", "EdgeLeft", "EdgeRight", "InsideHorizontal", "InsideVertical"];
const RANGE_FORMAT = {
  ColumnWidth: between(0, 1340),
  RowHeight: between(0, 409),
  HorizontalAlignment: oneOf("Left", "Center", "Right"),
  VerticalAlignment: oneOf("Top", "Center", "Bottom"),
  WrapText: truth,
  Fill: { Color: colour },
  Font: { Color: colour, Bold: truth, Italic: truth, Size: between(1, 409) },
};

export function rangeFormat(record) {
  const GetItem = (side) => {
    check(SIDES.includes(side), `There is no border ${side}.`);
    return recorded("Border", { Style: oneOf("Continuous"), Color: colour }, (path, value) =>
      record(`${side}.${path}`, value),
    );
  };
  return Object.defineProperty(recorded("RangeFormat", RANGE_FORMAT, record), "Borders", {
    get: () => ({ kind: "Borders", GetItem }),
  });
}

/** `exists` says whether what a list's source refers to is there. */
export function validation(record, exists) {
  const schema = {
    Rule: shaped({ list: shaped({ inCellDropDown: truth, source: (source) => formula(source) && exists(source) }) }),
    ErrorAlert: shaped({
      showAlert: truth,
      style: oneOf("Stop", "Warning", "Information"),
      title: text(32),
      message: text(225),
    }),
    Prompt: shaped({ showPrompt: truth, title: text(32), message: text(255) }),
  };
  return recorded("DataValidation", schema, record, {
    Clear: () => Object.keys(schema).forEach((name) => record(name, undefined)),
  });
}

export function conditionalFormats(list, area) {
  const schema = {
    Custom: {
      // Excel takes a rule with a custom function, and never applies it.
      Rule: { Formula: (value) => formula(value) && !/EBEP\./i.test(value) },
      Format: { Fill: { Color: colour }, Font: { Color: colour, Bold: truth } },
    },
  };
  return {
    kind: "ConditionalFormats",
    ClearAll: () => void list.splice(0, list.length, ...list.filter((rule) => !overlaps(rule.area, area))),
    Add(type) {
      if (type !== "Custom") notModelled(`conditional formats of type ${type}`);
      const rule = { area };
      list.unshift(rule);
      return recorded("ConditionalFormat", schema, (path, value) => (rule[path.replace("Custom.", "")] = value));
    },
  };
}

export function pageLayout(record) {
  const zoom = shaped({ horizontalFitToPages: between(0, 32767), verticalFitToPages: between(0, 32767) });
  return recorded(
    "PageLayout",
    { Orientation: oneOf("Portrait", "Landscape"), PaperSize: oneOf("A4"), Zoom: zoom },
    record,
    {
      SetPrintTitleRows: ({ area }) => record("TitleRows", { row: area.row, rows: area.rows }),
      SetPrintArea: (address) => record("PrintArea", address),
      SetPrintMargins: (unit, margins) => record("Margins", { unit, ...margins }),
    },
  );
}

export function freezePanes(record) {
  const freeze = (rows, columns) => {
    check(rows + columns > 0 && columns < SHEET_COLUMNS, "There is nothing to freeze.");
    record("Frozen", { rows, columns });
  };
  return {
    kind: "FreezePanes",
    FreezeRows: (rows) => freeze(rows, 0),
    FreezeColumns: (columns) => freeze(0, columns),
    FreezeAt: ({ area }) => freeze(area.row + area.rows, area.column + area.columns),
  };
}

const CHART_TYPES = ["ColumnClustered", "ColumnStacked", "BarClustered", "Line", "XYScatter"];
const AXIS = { Title: { Text: text(255) }, ReversePlotOrder: truth };
const CHART = {
  Legend: { Visible: truth, Position: oneOf("Top", "Bottom", "Left", "Right") },
  Axes: { ValueAxis: AXIS, CategoryAxis: AXIS },
};

/** The address of each series' cells. */
const sources = new WeakMap();

function seriesObject(list, series) {
  const record = (path, value) => (series[path] = value);
  const along =
    (name) =>
    ({ area, sheet }) => {
      check(area.rows === 1 || area.columns === 1, "A series takes one row or one column.");
      record(name, area);
      sources.set(area, reference(sheet.name ?? sheet, area));
    };
  const SetSolidColor = (value) => {
    check(colour(value), `${value} is no colour.`);
    record("Fill", value);
  };
  const format = Object.defineProperty(recorded("SeriesFormat", { Line: { Color: colour } }, record), "Fill", {
    get: () => ({ kind: "ChartFill", SetSolidColor }),
  });
  const methods = {
    SetValues: along("Values"),
    GetDimensionDataSourceString: (dimension) =>
      sources.get(series[/^(Y?Values)$/.test(dimension) ? "Values" : "Categories"]) ?? "",
    SetXAxisValues: along("Categories"),
    Delete: () => void list.splice(list.indexOf(series), 1),
  };
  const object = recorded("Series", { MarkerBackgroundColor: colour, MarkerForegroundColor: colour }, record, methods);
  return Object.defineProperties(object, { Name: { get: () => series.Name }, Format: { get: () => format } });
}

function chartObject(all, chart) {
  const list = chart.series;
  const series = {
    kind: "SeriesCollection",
    items: () => list.map((own) => seriesObject(list, own)),
    Add: (Name) => seriesObject(list, list[list.push({ Name }) - 1]),
    GetItemAt(index) {
      if (!list[index]) throw new HostError("ItemNotFound", `There is no series ${index}.`);
      return seriesObject(list, list[index]);
    },
  };
  const methods = {
    identity: () => ({ Id: chart.id }),
    Delete: () => void all.splice(all.indexOf(chart), 1),
    SetPosition({ area: first }, { area: last }) {
      chart.area = { ...first, rows: last.row - first.row + 1, columns: last.column - first.column + 1 };
    },
  };
  const object = recorded("Chart", CHART, (path, value) => (chart[path] = value), methods);
  const title = {
    kind: "ChartTitle",
    get Text() {
      return chart["Title.Text"] ?? "";
    },
    set Text(value) {
      check(text(255)(value), "A chart's title has at most 255 characters.");
      chart["Title.Text"] = value;
    },
  };
  const parts = {
    Series: { get: () => series },
    Title: { get: () => title },
    Name: { get: () => chart.id },
    ChartType: { get: () => chart.type },
  };
  return Object.defineProperties(object, parts);
}

let serial = 0;

export function charts(list) {
  const GetItemAt = (index) => {
    if (!list[index]) throw new HostError("ItemNotFound", "There is no such chart.");
    return chartObject(list, list[index]);
  };
  const GetItem = (id) => GetItemAt(list.findIndex((chart) => chart.id === id));
  return {
    kind: "Charts",
    items: () => list.map((chart) => chartObject(list, chart)),
    GetItemAt,
    GetItem,
    _GetItem: GetItem,
    Add(type, { area }, seriesBy) {
      check(
        CHART_TYPES.includes(type) && ["Auto", "Rows", "Columns"].includes(seriesBy),
        `No chart is ${type} by ${seriesBy}.`,
      );
      return GetItemAt(list.push({ id: `chart ${++serial}`, type, series: [{ Name: "Series1", Values: area }] }) - 1);
    },
  };
}
