import { InputError, placed } from "../../../base/errors";
import { finish } from "../../../base/work";
import { message } from "../../../messages/message";
import { figure, html, note, PAGE_WIDTH, table } from "../../../report/html";
import type { ReportSection } from "../../../report/section";
import { Study } from "../tables/study";
import { uncertaintyFigures } from "./uncertainty-figures";

export const uncertainty: ReportSection = {
  title: "How sure the savings are",
  write({ sources }) {
    try {
      const study = Study.of(sources);
      if (study.scenarios.length === 0) return undefined;
      const { tables, chart } = finish(uncertaintyFigures(study));
      const shown = tables.map(({ header: [first, ...rest], rows, note: text }) => [
        table([first!, ...rest.map((name) => ({ name, decimals: 0 }))], rows),
        note(text),
      ]);
      return html`${figure(chart(PAGE_WIDTH))} ${shown}`;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      return html`<p class="notice">${String(message("uncertainty.notSampled", { fault: placed(error) }))}</p>`;
    }
  },
};
