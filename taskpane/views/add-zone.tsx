import {
  constructionChoices,
  restoreMaterials,
  restoreZone,
  zoneAddition,
  type Materials,
} from "../../src/app/additions";
import { message, t } from "../../src/app/messages";
import { capitalised } from "../../src/app/numbers";
import { askedElements } from "../../src/app/wizard";
import { ActionButton } from "../parts/actions";
import { add } from "../parts/add";
import { ChoiceField } from "../parts/fields";
import { Note, Row, Section, Stack } from "../parts/layout";
import { Message } from "../parts/messages";
import { useTables } from "../shell/model";
import { useKept, usePane } from "../shell/pane";
import { Ask } from "../wizard/ask";
import { ShapeQuestions } from "../wizard/steps/shape";
import { UseQuestions } from "../wizard/steps/use";

export default function AddZone() {
  const { spreadsheet } = usePane();
  const [replies, onReplies] = useKept("zone.replies", restoreZone);
  const [chosen, choose] = useKept("zone.materials", restoreMaterials);
  const { result: choices, sheet, fallback } = useTables(({ tables }) => constructionChoices(tables));
  if (fallback) return fallback;
  const lacking = choices.find(({ names }) => names.length === 0);
  if (lacking)
    return <Message intent="warning">{String(message("addition.noConstruction", { type: lacking.element }))}</Message>;
  const made = Object.fromEntries(
    choices.map(({ element, names }) => [element, names.find((name) => name === chosen[element]) ?? names[0]]),
  ) as Materials;
  const form = { replies, onReplies };
  return (
    <Stack>
      <Ask form={form} question="name" label={t("Name of the zone")} />
      <Section title={t("Use")}>
        <UseQuestions form={form} />
      </Section>
      <Section title={t("Shape")}>
        <ShapeQuestions form={form} boxes={() => [{ replies, name: "" }]} isAddition />
      </Section>
      <Section title={t("Constructions")}>
        {choices
          .filter(({ element }) => askedElements(replies).includes(element))
          .map(({ element, names }) => (
            <ChoiceField
              key={element}
              label={capitalised(element)}
              value={made[element]}
              options={names}
              onChange={(name) => choose({ ...made, [element]: name })}
            />
          ))}
        <Row>
          <Ask form={form} question="mass" />
          <Ask form={form} question="bridges" />
        </Row>
      </Section>
      <Note>
        {t(
          "Where the new zone covers an outer wall or roof of the building, take that area off the old surface yourself.",
        )}
      </Note>
      <ActionButton primary run={() => add(spreadsheet, sheet, zoneAddition(sheet.tables, replies, made))}>
        {t("Add the zone")}
      </ActionButton>
    </Stack>
  );
}
