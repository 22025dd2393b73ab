import { InputError } from "../src/base/errors";
import { significant } from "../src/base/numbers";
import { choice, orElse, orZero, quantity, share, usually } from "../src/cells/fields";
import { message } from "../src/messages/message";
import { PARAMETER_SETS } from "../src/model/rules";
import type { Mode } from "../src/model/use";
import { periodNeed } from "../src/physics/monthly/need";
import { INERTIA_PARAMETERS, timeConstant } from "../src/physics/monthly/utilisation";
import { outdoorField } from "../src/tables/climate-months";
import { setpointField, USUAL_SETPOINT } from "../src/tables/setpoint-field";
import { calendarDays } from "./runtime/calendar-days";
import { define, type Arguments, type Call } from "./runtime/define";
import { each } from "./runtime/parameters";

function periodParameters(mode: Mode) {
  return {
    h: each(quantity("h", "W/K", { above: 0, max: 1e12 })),
    outdoor: each(outdoorField),
    gains: each(quantity("gains", "kWh", { max: 1e14 })),
    capacity: each(quantity("capacity", "kJ/K", { above: 0, max: 1e15 })),
    setpoint: each(orElse(setpointField("setpoint"), USUAL_SETPOINT[mode])),
    days: each(orElse(quantity("days", "d", { max: 366 }), undefined)),
    skyLoss: each(orZero(quantity("skyLoss", "W", { max: 1e12 }))),
    method: each(usually(choice("method", PARAMETER_SETS), "ISO-13790")),
  };
}

type PeriodParameters = ReturnType<typeof periodParameters>;

/** Twelve temperatures across and twelve gains down would give a grid, which a SUM around the call hides. */
function refuseCrossedMonths({ shapeOf }: Call<PeriodParameters>, hasDays: boolean): void {
  const [outdoor, days] = [shapeOf("outdoor"), shapeOf("days")];
  if (outdoor.rows * outdoor.columns !== 12 || Math.min(outdoor.rows, outdoor.columns) > 1) return;
  const isCrossed = (name: "gains" | "days" | "skyLoss"): boolean =>
    shapeOf(name).rows === outdoor.columns && shapeOf(name).columns === outdoor.rows;
  const crossed = (["gains", "days", "skyLoss"] as const).find(isCrossed);
  // With one length of period for all, it is a what-if.
  if (crossed && (!hasDays || days.rows * days.columns > 1)) {
    const problem = message("call.monthsCross");
    throw new InputError(problem, { table: crossed });
  }
}

/** Hours. A tent's time constant is above the first, and that of a heavy passive house far below the last. */
const TIME_CONSTANT = { least: 0.5, ofSmallCapacity: 10, most: 5000 };

/** A capacity for each m², or in J/K, gives a need that looks right. */
function refuseCapacityOutOfScale({ capacity, h }: Arguments<PeriodParameters>): void {
  const hours = timeConstant(capacity, h);
  // Up to 700 kJ/K is one m² of a building, unless h is for one m² too.
  const isSmall = hours < (capacity < 700 && h > 10 ? TIME_CONSTANT.ofSmallCapacity : TIME_CONSTANT.least);
  if (!isSmall && hours <= TIME_CONSTANT.most) return;
  throw new InputError(
    message("call.capacityOutOfScale", { capacity, h, hours: significant(hours), size: isSmall ? "small" : "large" }),
    { table: "capacity" },
  );
}

/** For a sheet that has worked these out line by line. */
const WORKED_OUT = {
  losses: each(orElse(quantity("losses", "kWh", { min: -1e14, max: 1e14 }), undefined)),
  utilisation: each(orElse(share("utilisation", { max: 1 + 1e-9 }), undefined)),
};

function needOf(
  mode: Mode,
  values: Arguments<PeriodParameters & typeof WORKED_OUT>,
  glazedShare: number,
  call: Call<PeriodParameters>,
): number {
  const { h, method, days, ...plain } = values;
  if (call.row === 0 && call.column === 0) refuseCrossedMonths(call, days !== undefined);
  if (values.utilisation === undefined) refuseCapacityOutOfScale(values);
  return periodNeed(
    mode,
    {
      ...plain,
      coefficient: h,
      parameters: method,
      days: days ?? calendarDays(call.shapeOf("outdoor"), call),
      glazedShare,
    },
    call.trace,
  );
}

/**
 * Heating need of a zone in a month or a season to ISO 13790, in kWh.
 * @param h Heat transfer by transmission and ventilation, W/K.
 * @param outdoor Mean outdoor temperature, °C.
 * @param gains Internal and solar gains in the period, kWh.
 * @param capacity Heat capacity of the whole zone, kJ/K.
 * @param [setpoint] Indoor temperature, °C. Default 20.
 * @param [days] Length of the period. Default: the calendar months, when outdoor has 12 cells.
 * @param [skyLoss] Extra radiation to the sky, W.
 * @param [method] "ISO-13790" (default), "UNI-11300" or "seasonal".
 * @param [losses] Heat lost in the period, kWh, in place of that from h and the temperatures.
 * @param [utilisation] Share of the gains that is of use, in place of that from the capacity.
 * @example =EBEP.QHND(100,0,720,16200,20,30) → 743.2
 */
export const QHND = define("QHND", { ...periodParameters("heating"), ...WORKED_OUT }, (values, call) =>
  needOf("heating", values, 0, call),
);

/**
 * Cooling need of a zone in a month or a season to ISO 13790, in kWh.
 * @param h Heat transfer by transmission and ventilation, W/K.
 * @param outdoor Mean outdoor temperature, °C.
 * @param gains Internal and solar gains in the period, kWh.
 * @param capacity Heat capacity of the whole zone, kJ/K.
 * @param [setpoint] Indoor temperature, °C. Default 26.
 * @param [days] Length of the period. Default: the calendar months, when outdoor has 12 cells.
 * @param [skyLoss] Extra radiation to the sky, W.
 * @param [method] "ISO-13790" (default), "UNI-11300" or "seasonal".
 * @param [glazedShare] Window area over floor area. UNI-11300 needs it.
 * @param [losses] Heat lost in the period, kWh, in place of that from h and the temperatures.
 * @param [utilisation] Share of the losses that is of use, in place of that from the capacity.
 * @example =EBEP.QCND(100,21,720,16200,26,30) → 371.6
 */
export const QCND = define(
  "QCND",
  {
    ...periodParameters("cooling"),
    glazedShare: each(orElse(share("glazedShare", { max: 5 }), undefined)),
    ...WORKED_OUT,
  },
  ({ glazedShare, ...values }, call) => {
    if (glazedShare === undefined && INERTIA_PARAMETERS[values.method].cooling.glazing !== 0) {
      throw new InputError(message("call.glazedShareMissing", { method: values.method }), { table: "glazedShare" });
    }
    return needOf("cooling", values, glazedShare ?? 0, call);
  },
);
