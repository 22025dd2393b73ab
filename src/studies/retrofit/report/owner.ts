/* The report's first page, for the owner: the building now, the options, and what the law asks of them. */
import { unlessRefused } from "../../../base/errors";
import { finish } from "../../../base/work";
import { wordLabel } from "../../../messages/labels";
import { allOf, sentences } from "../../../messages/lists";
import { t } from "../../../messages/message";
import { floorArea } from "../../../model/building";
import type { Check } from "../../../rating/dossier";
import { inkOn } from "../../../report/charts/colours";
import { checkFigure, classColour } from "../../../report/class-scale";
import { html, listing, note, type Column, type Markup, type Part } from "../../../report/html";
import type { ReportSection } from "../../../report/section";
import { formatNumber } from "../../../report/text";
import { cautionsOf, type Compared } from "../tables/comparison";
import { heatersIn } from "../tables/measures";
import { isMeasure } from "../tables/scenario";
import { legalityOf } from "../tables/verdicts";
import { rangesOf } from "../what-if/ranges";
import { optionsIn, type Option, type Options } from "./options";
import { legalityInWords, yearsInWords } from "./words";

/** What one page has room for. The section Scenarios has the rest. */
const MOST = { options: 11, sentences: 2, failures: 4 };

/** No more digits than an estimate has. */
const rounded = (value: unknown): string => formatNumber(Number(Number(value).toPrecision(3)), 0);

const npvOf = ({ figure }: Option): number =>
  Number(figure("npvAsBilled") === "" ? figure("npv") : figure("npvAsBilled"));

function classChip({ version: { assessment } }: Option): Markup {
  const colour = classColour(assessment.rating);
  return html`<b class="chip" style="background:${colour};color:${inkOn(colour)}">${assessment.rating.label}</b>`;
}

function buildingNow(now: Option): Markup {
  const { building, rating } = now.version.assessment;
  const heaters = heatersIn(building).map(({ name, carrier }) => (carrier ? `${name} (${carrier.name})` : name));
  const figures = {
    area: rounded(floorArea(building)),
    cost: [rounded(now.figure("netEnergyCost")), now.unitOf("netEnergyCost")],
    co2: formatNumber(Number(now.figure("co2")) / 1000, 1),
  };
  return html`<p>
    ${classChip(now)}
    ${!rating.refusal && t("It is in class {label}, on a scale from {best} to {worst}.", { label: rating.label, best: rating.scale.classes[0], worst: rating.scale.classes.at(-1) })}
    ${t("As calculated, the energy for its {area} m² costs {cost} a year, and gives off {co2} tonnes of CO2.", figures)}
    ${heaters.length > 0 && t("Its heat comes from {heaters}.", { heaters: allOf(heaters) })}
    ${now.figure("moisture") === "fail" && t("Parts of it are at risk of mould or condensation.")}
    ${now.figure("summerCategory") === "over III" && t("It gets too warm in summer.")}
  </p>`;
}

const inWords = ({ version: { contents } }: Option): Part =>
  contents.length <= MOST.sentences
    ? sentences(...contents)
    : t("{count} changes, which the section Scenarios lists.", { count: contents.length });

/** Works that nobody has priced would pay back at once. */
const lacksPrice = ({ version, figure }: Option): boolean =>
  figure("investment") === 0 &&
  version.scenario!.steps.some((step) => isMeasure(step) && step.values.measure !== "package");

/** The failed checks have a column of their own. */
function doubtAbout(study: Options["study"], option: Option): string | undefined {
  const { version, figure } = option;
  if (figure("heatPump") === "emitters too small") return t("The radiators are too small for this heat pump.");
  if (figure("heatPump") === "heat pump too small") return t("The heat pump is too small for the coldest days.");
  if (lacksPrice(option)) return t("It has no price yet.");
  const hasOthers = cautionsOf(study, version).some(({ code }) => code !== "retrofit.failsChecks");
  return hasOthers ? t("Read its caution under Scenarios.") : undefined;
}

function optionsTable({ study, options, now, hasBills }: Options): Markup {
  const best = [...options].sort((one, other) => npvOf(other) - npvOf(one)).slice(0, MOST.options);
  const unit = now.unitOf("investment");
  const money = (name: string, key: Compared) =>
    [{ name, unit, decimals: 0 }, ({ figure }: Option) => rounded(figure(key))] as const;
  const years = (name: string, key: Compared) =>
    [{ name, unit: t("years"), decimals: 0 }, ({ figure }: Option) => yearsInWords(figure(key))] as const;
  const hasIncentives = options.some(({ figure }) => figure("incentivesInNpv") !== 0);
  const columns: (readonly [Column | string, (option: Option) => Part])[] = [
    [
      t("Option"),
      (option) =>
        html`<b>${option.name}</b
          ><small>${inWords(option)} <span class="fail">${doubtAbout(study, option)}</span></small>`,
    ],
    money(t("Cost"), "investment"),
    money(t("Saves a year"), "yearlySaving"),
    ...(hasBills ? [money(t("By your bills"), "yearlySavingAsBilled")] : []),
    years(t("Pays back in"), "simplePayback"),
    ...(hasIncentives ? [years(t("With incentives"), "paybackWithIncentives")] : []),
    [t("Class"), classChip],
    [
      t("Legal checks"),
      ({ version }) => html`<span class="${legalityOf(version).verdict}">${legalityInWords(version)}</span>`,
    ],
  ];
  return html`${listing(
    options.filter((option) => best.includes(option)),
    columns,
  )}
  ${note([
    t("Savings do not add up, so each package is calculated whole."),
    hasBills &&
      ` ${t("The paybacks rest on the calculated saving. By your bills, it is scaled to what you really use.")}`,
    best.length < options.length &&
      ` ${t("These pay best of the {count} under Scenarios.", { count: options.length })}`,
  ])}`;
}

function bestValue({ study, options, now }: Options): Markup {
  const paying = options
    .filter((option) => npvOf(option) > 0 && !lacksPrice(option))
    .sort((one, other) => npvOf(other) - npvOf(one));
  const sound = paying.find(({ version }) => cautionsOf(study, version).length === 0);
  const best = sound ?? paying[0];
  const { years } = (best ?? now).version.finance;
  if (!best) return html`<p>${t("No option earns its cost back within {years} years.", { years })}</p>`;
  const unit = now.unitOf("npv");
  const [range] = unlessRefused(() => finish(rangesOf(study, [best.version.scenario!]))) ?? [];
  return html`<p>
    <b
      >${sound ? t("Of the options without a caution, {name} pays best.", { name: best.name }) : t("{name} pays best, but read its caution under Scenarios.", { name: best.name })}</b
    >
    ${t("Over {years} years it gains {npv} in today's money, after its cost.", { years, npv: [rounded(npvOf(best)), unit] })}
    ${range && t("Prices and costs are uncertain: 8 times in 10, the gain lies between {low} and {high}.", { low: rounded(range.npv[0]), high: [rounded(range.npv[2]), unit] })}
  </p>`;
}

function failure(option: string, { name, value, limit, relation, unit }: Check): string {
  return t("{option}: {name} is {value}, and must be {side, select, below {no more than} other {at least}} {limit}.", {
    ...{ option, name: t(name), value: [checkFigure(value), unit], limit: [checkFigure(limit), unit] },
    side: relation === "≤" || relation === "<" ? "below" : "above",
  });
}

function law({ now, options }: Options): Markup {
  const byWorks = new Map<string, string[]>();
  for (const { name, version } of options) {
    const { works, checks } = legalityOf(version);
    if (works && checks.length > 0) byWorks.set(works, [...(byWorks.get(works) ?? []), name]);
  }
  const failures = options.flatMap(({ name, version }) =>
    legalityOf(version).failed.map((check) => failure(name, check)),
  );
  const more = failures.length - MOST.failures;
  const scheme = t(now.version.assessment.rating.scheme.title);
  return html`<p>
      ${t("The rules are those of {scheme}.", { scheme })}
      ${legalityOf(now.version).works === "none" && t("While the building stays as it is, no limit is checked. The more the works take in, the more the law asks.")}
      ${legalityOf(now.version).works === "new" && t('It is checked as a new building. For one that exists, set Works to "none" on the sheet Certification.')}
      ${[...byWorks].map(([works, names]) => `${t("Checked as {works}: {names}.", { works: wordLabel(works), names: allOf(names) })} `)}
      ${failures.length === 0 && t("No option fails a check that EBEP makes.")}
    </p>
    ${
      failures.length > 0 &&
      html`<ul>
        ${failures.slice(0, MOST.failures).map((text) => html`<li>${text}</li>`)}${more > 0 && html`<li>${t("And {more} more, under Scenarios.", { more })}</li>`}
      </ul>`
    }
    ${note(now.version.assessment.rating.scheme.edition)}`;
}

export const owner: ReportSection = {
  title: "For the owner",
  write({ sources }) {
    // The section Scenarios names a fault.
    const found = unlessRefused(() => optionsIn(sources));
    return (
      found &&
      html`<div class="owner">
        <h3>${t("The building now")}</h3>
        ${buildingNow(found.now)}
        <h3>${t("The options")}</h3>
        ${optionsTable(found)} ${bestValue(found)}
        <h3>${t("What the law requires")}</h3>
        ${law(found)}
      </div>`
    );
  },
};
