import { InputError, type Warning } from "../../../base/errors";
import { withCells, type Located } from "../../../cells/address";
import type { Cell, Source } from "../../../cells/cells";
import { refuseUnknownSettings, SETTINGS } from "../../../cells/settings";
import type { TableSet } from "../../../cells/table-set";
import type { Trace } from "../../../equations/trace";
import { message, type Message } from "../../../messages/message";
import type { Place } from "../../../model/place";
import { assess, type Assessment } from "../../../rating/assessment";
import { Outcome } from "../../../rating/outcome";
import { BUILDING_SETTINGS, readModel, tablesOf, type Model } from "../../../tables/building/building";
import { summaryValue } from "../../../tables/results/summary";
import { appraise, type Appraisal } from "../calculation/appraisal";
import type { Finance, Variant } from "../calculation/cash-flow";
import { variantOf } from "../calculation/variant";
import { readAssets } from "./assets";
import { applyScenario, placeInScenario, type AppliedChange } from "./changes";
import { contentsOf } from "./contents";
import { isBaseline, readScenarios, type Scenario } from "./scenario";
import { FINANCE, readFinance } from "./schemas";
import { withWorks } from "./works";

/** The building as the baseline or one scenario has it, read but not calculated. */
export class Alternative {
  readonly tables: TableSet;
  readonly model: Model;
  readonly touches: readonly AppliedChange[];
  private declared?: TableSet;

  constructor(
    private readonly baseline: TableSet,
    readonly scenario?: Scenario,
  ) {
    const changed = scenario && applyScenario(baseline, scenario);
    this.tables = changed ? baseline.changed(changed.tables) : baseline;
    this.touches = changed?.touches ?? [];
    this.model = this.placingInScenario(() => {
      if (this.touches.some(({ table }) => table === SETTINGS.name)) {
        refuseUnknownSettings(this.tables.rows(SETTINGS), BUILDING_SETTINGS);
      }
      return readModel(this.tables);
    });
  }

  /** The tables as the legal checks are to see them. */
  get withWorks(): TableSet {
    return (this.declared ??= withWorks(this.baseline, this.tables));
  }

  /** What the scenario consists of, a sentence for each measure or change. */
  get contents(): Message[] {
    return this.scenario ? contentsOf(this.scenario, this.baseline, this.model.building) : [];
  }

  get finance(): Finance {
    return this.placingInScenario(() => this.tables.cached(readFinance));
  }

  assets(trace?: Trace): Variant["assets"] {
    return this.placingInScenario(() => {
      if (this.tables.cached(readFinance).works !== this.baseline.cached(readFinance).works) {
        throw new InputError(message("retrofit.worksChanged"), {
          table: FINANCE.name,
        });
      }
      return readAssets(this.baseline, this.tables, this.model.building, this.scenario, trace);
    });
  }

  /** One key of EBEP.RESULTS. Only what that one rests on is calculated. */
  result(key: string): Cell {
    return this.placingInScenario(() => summaryValue(this.outcome, key));
  }

  protected get outcome(): Outcome {
    return new Outcome(this.model.building, this.model.method);
  }

  /** A fault in the changed tables, as the user can find it in the scenario's rows. */
  placed(fault: Warning): Warning {
    return this.scenario ? placeInScenario(fault, this.scenario, this.touches) : fault;
  }

  protected placingInScenario<T>(work: () => T): T {
    try {
      return work();
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      const { problem, place } = this.placed(error);
      throw new InputError(problem, place);
    }
  }
}

/** An alternative, calculated. */
export class Version extends Alternative {
  readonly assessment: Assessment;

  constructor(baseline: TableSet, scenario?: Scenario, trace?: Trace) {
    super(baseline, scenario);
    this.assessment = this.placingInScenario(() => assess(this.model.building, this.model.method, trace));
  }

  protected override get outcome(): Outcome {
    return new Outcome(this.model.building, this.model.method, this.assessment);
  }

  variant(trace?: Trace): Variant {
    const assets = this.assets(trace);
    return this.placingInScenario(() => variantOf(this.assessment, assets));
  }
}

/** A building with its scenarios. */
export class Study {
  private calculated?: Version;

  constructor(readonly tables: TableSet) {}

  /** The baseline is read at once, so that its own errors are reported as its own and its readings can be reused. */
  static of(sources: readonly Source[]): Study {
    const tables = tablesOf(sources);
    readModel(tables);
    return new Study(tables);
  }

  get baseline(): Version {
    return (this.calculated ??= new Version(this.tables));
  }

  get scenarios(): Scenario[] {
    return this.tables.cached(readScenarios).all();
  }

  /** Undefined stands for the baseline. */
  scenario(name: string | undefined, place?: Place): Scenario | undefined {
    return isBaseline(name) ? undefined : this.tables.cached(readScenarios).get(name!, place);
  }

  version(scenario: Scenario | undefined, trace?: Trace): Version {
    return scenario || trace ? new Version(this.tables, scenario, trace) : this.baseline;
  }

  /** On the version's own financial terms, which its scenario may have changed. */
  appraise(version: Version, trace?: Trace): Appraisal {
    const baseline = this.baseline.variant();
    return appraise(version.variant(trace?.section("Costs")), baseline, version.finance, trace?.section("Appraisal"));
  }

  /** The study with some of the baseline's cells changed, which every scenario then starts from. `alike` shares some of the changes. */
  with(cells: readonly Located[], change: (cell: Located) => unknown, alike?: TableSet): Study {
    return new Study(this.tables.changed(withCells(this.tables.tables, cells, change), [], alike));
  }
}
