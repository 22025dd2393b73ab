import { useMemo, useState } from "react";
import { junctionsView, SECTION_RESULT, sectionSheet, sectionView } from "../../src/app/junctions";
import { t } from "../../src/app/messages";
import { useSelectedSection } from "../junctions/selected-section";
import { ActionButton } from "../parts/actions";
import { Shown } from "../parts/blocks";
import { ChoiceField } from "../parts/fields";
import { Note, Stack } from "../parts/layout";
import { attempt } from "../shell/attempt";
import { useTables } from "../shell/model";
import { usePane } from "../shell/pane";
import { addSheet } from "../spreadsheet/sheets";

/** The choice of the section that was selected in a sheet. A ready junction is chosen by its position. */
const OWN = "own";

export default function Junctions() {
  const { spreadsheet, copy } = usePane();
  const [choice, setChoice] = useState("0");
  const own = useSelectedSection(() => setChoice(OWN));
  const { result: ready = [], sheet, fallback } = useTables(({ tables }) => junctionsView(tables));
  const drawn = useMemo(
    () => own && (own.cells.error ? own.cells : attempt(() => sectionView(own.name, own.cells.value!, sheet?.tables))),
    [own, sheet],
  );
  const options = [
    ...ready.map(({ name }, index) => ({ value: String(index), text: name })),
    ...(own ? [{ value: OWN, text: own.name }] : []),
  ];
  const chosen = (options.find(({ value }) => value === choice) ?? options[0])?.value;
  if (chosen === undefined) {
    if (fallback && copy !== undefined) return fallback;
    return (
      <Note>
        {t(
          "There is no junction to draw yet. In the table Bridges, choose a Type such as outer corner or balcony, and leave Psi blank. Add to the workbook has the setting Dimensions that it needs. Or select a cell that calls EBEP.JUNCTION.",
        )}
      </Note>
    );
  }
  const junction = ready[Number(chosen)];
  const writeOut = async (): Promise<void> => {
    const name = await addSheet(spreadsheet, t("Junction"), sectionSheet(junction!.name, junction!.section));
    await spreadsheet.select({ ...SECTION_RESULT, sheet: name });
  };
  return (
    <Stack>
      <ChoiceField<string> label={t("Junction")} value={chosen} options={options} onChange={setChoice} />
      <Shown blocks={junction?.blocks ?? (drawn!.error ? [{ error: drawn!.error }] : drawn!.value)} />
      {junction && <ActionButton run={writeOut}>{t("Write out as a section")}</ActionButton>}
    </Stack>
  );
}
