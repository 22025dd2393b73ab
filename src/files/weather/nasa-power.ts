/*
 * Monthly climatology for any coordinates from NASA's POWER service. It is written against the service's published
 * requests and answers, and has only been run against a local stand-in. Call it only when the user asks.
 */
import { DAYS_IN_MONTH, MONTH_NAMES, monthly, SHORT_MONTH_NAMES } from "../../base/calendar";
import { InputError } from "../../base/errors";
import { wordLabel } from "../../messages/labels";
import { message, phrase } from "../../messages/message";
import type { Monthly } from "../../model/calendar";
import type { NamedClimate } from "../../physics/climate/climate";
import { coordinatesOf } from "../../physics/climate/weather";
import { checkFigures } from "../../tables/climate-cells";

export const POWER_ORIGIN = "https://power.larc.nasa.gov";

export interface Coordinates {
  readonly latitude: number;
  readonly longitude: number;
}

/** T2M_RANGE is not asked for: it may span the month's extremes, and not a mean day's. */
const PARAMETERS = {
  temperature: "T2M",
  humidity: "RH2M",
  global: "ALLSKY_SFC_SW_DWN",
  diffuse: "ALLSKY_SFC_SW_DIFF",
} as const;

/** kWh/m² a day in each unit that the service uses for irradiation. Which one depends on the community asked for. */
const DAILY_UNITS = new Map([
  ["kW-hr/m^2/day", 1],
  ["MJ/m^2/day", 1 / 3.6],
  ["W/m^2", 0.024],
  ["W m-2", 0.024],
]);

const MOST_CHARACTERS = 1_000_000;

/** Every answer has this note. It tells where the figures come from, and is no warning. */
const PERIOD_NOTE = /pre-computed climatological period(?: \((.+?)\))?/i;

/** The address of the look-up. A browser that blocks the call can still open it, and the saved answer can be imported. */
export function powerUrl({ latitude, longitude }: Coordinates, origin = POWER_ORIGIN): string {
  const site = `latitude=${latitude.toFixed(4)}&longitude=${longitude.toFixed(4)}`;
  return `${origin}/api/temporal/climatology/point?parameters=${Object.values(PARAMETERS).join()}&community=RE&${site}&format=JSON`;
}

interface LookUpOptions {
  readonly origin?: string;
  /** ms */
  readonly timeout?: number;
}

export async function lookUpPower(
  site: Coordinates,
  { origin, timeout = 30_000 }: LookUpOptions = {},
): Promise<NamedClimate> {
  const url = powerUrl(site, origin);
  const abort = new AbortController();
  const timer = setTimeout(() => abort.abort(), timeout);
  let status: number, text: string;
  try {
    // The service is reported to refuse a browser's preflight, so this must stay a plain GET without headers.
    const response = await fetch(url, { signal: abort.signal, credentials: "omit", redirect: "error" });
    [status, text] = [response.status, await limitedText(response)];
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError(
      abort.signal.aborted ? message("power.timedOut", { seconds: timeout / 1000 }) : message("power.unreachable"),
    );
  } finally {
    clearTimeout(timer);
    abort.abort();
  }
  if (status === 429) throw new InputError(message("power.tooManyRequests"));
  if (status !== 200) throw new InputError(message("power.refused", { status, remarks: remarksOf(parsed(text)) }));
  return readPower(text);
}

async function limitedText(response: Response): Promise<string> {
  const [reader, decoder] = [response.body?.getReader(), new TextDecoder()];
  let text = "";
  for (let part = await reader?.read(); part && !part.done; part = await reader?.read()) {
    text += decoder.decode(part.value, { stream: true });
    if (text.length > MOST_CHARACTERS) throw new InputError(message("power.tooLong"));
  }
  return text;
}

function parsed(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

function inside(value: unknown, ...path: (string | number)[]): unknown {
  return path.reduce(
    (outer: unknown, key) => (typeof outer === "object" && outer ? Reflect.get(outer, key) : undefined),
    value,
  );
}

function remarksOf(answer: unknown): string[] {
  return [inside(answer, "messages"), inside(answer, "detail", 0, "msg")]
    .flat()
    .filter((remark) => typeof remark === "string")
    .slice(0, 3)
    .map((remark) => remark.slice(0, 200));
}

/** The service's JSON answer, as it arrived or as the user saved it. */
export function readPower(text: string): NamedClimate {
  const answer = parsed(text);
  const [longitude, latitude, altitude] = [0, 1, 2].map((index) => inside(answer, "geometry", "coordinates", index));
  if (typeof latitude !== "number" || typeof longitude !== "number") {
    throw new InputError(message("power.notClimate"));
  }
  const fill = inside(answer, "header", "fill_value") ?? -999;
  const remarks = remarksOf(answer);
  const period = remarks.map((remark) => PERIOD_NOTE.exec(remark)?.[1]).find(Boolean);
  const warnings = remarks
    .filter((remark) => !PERIOD_NOTE.test(remark))
    .map((remark) => message("power.remark", { remark }));
  const months = (key: keyof typeof PARAMETERS): Monthly | undefined => {
    const name = PARAMETERS[key];
    const values = SHORT_MONTH_NAMES.map((month) =>
      inside(answer, "properties", "parameter", name, month.toUpperCase()),
    );
    const gap = values.findIndex((value) => typeof value !== "number" || value === fill);
    if (gap < 0) return values as number[];
    const lack = { parameter: name, month: wordLabel(MONTH_NAMES[gap]!) };
    if (key === "temperature" || key === "global") throw new InputError(message("power.neededMissing", lack));
    warnings.push(message("power.optionalMissing", lack));
    return undefined;
  };
  const unitOf = (key: keyof typeof PARAMETERS): string =>
    String(inside(answer, "parameters", PARAMETERS[key], "units")).slice(0, 30);
  if (unitOf("temperature") === "F") throw new InputError(message("power.fahrenheit"));
  const sums = (key: "global" | "diffuse"): Monthly | undefined => {
    const daily = months(key);
    const unit = unitOf(key);
    if (daily && !DAILY_UNITS.has(unit))
      throw new InputError(message("power.unknownUnit", { parameter: PARAMETERS[key], unit }));
    return daily && monthly((month) => daily[month]! * DAILY_UNITS.get(unit)! * DAYS_IN_MONTH[month]!);
  };
  const [temperature, global, diffuse] = [months("temperature")!, sums("global")!, sums("diffuse")];
  if (diffuse?.some((part, month) => part > global[month]!)) warnings.push(message("power.diffuseAboveGlobal"));
  const height = typeof altitude === "number" && altitude !== fill ? Math.round(altitude) : undefined;
  const timeZone = Math.round(longitude / 15) + 0;
  const figures = checkFigures({
    latitude,
    longitude,
    timeZone,
    altitude: height,
    temperature,
    humidity: months("humidity")?.map((percent) => percent / 100),
    global,
    diffuse: diffuse?.map((part, month) => Math.min(part, global[month]!)),
  });
  warnings.push(message("power.coarseGrid", { altitude: height ?? "unknown" }));
  return {
    ...figures,
    name: coordinatesOf({ latitude, longitude }),
    origin: period
      ? phrase("NASA POWER climatology, {period}. Indicative, not a legal climate.", { period })
      : "NASA POWER climatology. Indicative, not a legal climate.",
    warnings,
  };
}
