import { InputError } from "../../../base/errors";
import { brief } from "../../../base/numbers";
import { quote, type Cell } from "../../../cells/cells";
import { keyOf, suggestion } from "../../../cells/words";
import type { Trace } from "../../../equations/trace";
import { message, type Message } from "../../../messages/message";
import { valueIn } from "../../../tables/results/entries";
import { summaryEntries } from "../../../tables/results/summary";
import { MONEY_KEYS, moneyEntries } from "../tables/money";
import { Alternative, type Study, type Version } from "../tables/study";

/** One result, by its key in EBEP.RESULTS or EBEP.SCENARIO. `Heat pump/npv` is that of a scenario. */
export class Probe {
  readonly key: string;
  readonly unit: string;
  readonly isMoney: boolean;
  readonly scenarioName?: string;

  constructor(study: Study, written: string) {
    const slash = written.lastIndexOf("/");
    const wanted = written.slice(slash + 1).trim();
    this.scenarioName = study.scenario(slash < 0 ? undefined : written.slice(0, slash))?.name;
    const { assessment } = study.baseline;
    const entries = [...summaryEntries(assessment), ...moneyEntries(undefined, assessment.building.plant.currency)];
    const keys = entries.map(([key]) => key);
    const key = keys.find((candidate) => keyOf(candidate) === keyOf(wanted));
    if (key === undefined)
      throw new InputError(
        message("retrofit.unknownResult", { name: quote(wanted), suggestion: suggestion(wanted, keys) }),
      );
    this.key = key;
    this.isMoney = MONEY_KEYS.includes(key);
    this.unit = entries[keys.indexOf(key)]![2];
  }

  /** Money is counted against the baseline, so the baseline has none of its own. */
  refuseBaselineMoney(): this {
    if (this.isMoney && this.scenarioName === undefined) {
      throw new InputError(message("retrofit.moneyOfBaseline", { key: this.key }));
    }
    return this;
  }

  version(study: Study, trace?: Trace): Version {
    return study.version(study.scenario(this.scenarioName), trace);
  }

  read(study: Study, trace?: Trace): Cell {
    if (trace || this.isMoney) return this.readVersion(study, this.version(study, trace), trace);
    return new Alternative(study.tables, study.scenario(this.scenarioName)).result(this.key);
  }

  readVersion(study: Study, version: Version, trace?: Trace): Cell {
    if (!this.isMoney) return version.result(this.key);
    return valueIn(moneyEntries(study.appraise(version, trace)), this.key);
  }
}

export function shown(value: unknown): Message | string {
  return typeof value === "number" ? brief(value, 6) : quote(value);
}
