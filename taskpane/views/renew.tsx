import { Spinner } from "@fluentui/react-components";
import { message, t } from "../../src/app/messages";
import { hasLines, isRenewable, oldModels, type OldModel } from "../../src/app/renew";
import { CarefulButton } from "../parts/careful-button";
import { Note, Section, Stack } from "../parts/layout";
import { ErrorBox } from "../parts/messages";
import { useRead } from "../shell/findings";
import { NoModel } from "../shell/model";
import { usePane } from "../shell/pane";
import { renew, upgrade } from "../spreadsheet/renew";

function Upgrading({ model }: { model: OldModel }) {
  const { spreadsheet, refresh } = usePane();
  const { kind, copy } = model;
  return (
    <Section
      title={(kind === "stock" ? t("Upgrade the stock") : t("Upgrade the building")) + (copy > 1 ? ` ${copy}` : "")}
    >
      <Note>
        {kind === "building"
          ? t(
              "It has an older form, and calculates as before. EBEP can write it anew on further sheets, with every input and scenario, and with the calculation in cells. The old sheets stay as they are.",
            )
          : t(
              "It has an older form, and calculates as before. EBEP can write it anew on further sheets, with every input. The old sheets stay as they are.",
            )}
      </Note>
      <CarefulButton
        run={async (accepted) => {
          const outcome = await upgrade(spreadsheet, model, accepted);
          await refresh(kind === "building" ? outcome.copy : undefined);
          return outcome;
        }}
      >
        {t("Upgrade")}
      </CarefulButton>
    </Section>
  );
}

export default function Renew() {
  const { spreadsheet, copy } = usePane();
  const read = useRead((look, own) =>
    look((view) => ({
      hasSheets: own !== undefined && hasLines(view, own),
      canRenew: own !== undefined && isRenewable(view, own),
      old: oldModels(view),
    })),
  );
  if (!read) return <Spinner size="small" label={t("Reading the workbook")} />;
  if (read.error) return <ErrorBox error={read.error} />;
  const { hasSheets, canRenew, old } = read.value;
  if (!hasSheets && old.length === 0) return <NoModel />;
  return (
    <Stack>
      {old.map((model) => (
        <Upgrading key={model.kind + model.copy} model={model} />
      ))}
      {hasSheets && !canRenew && <Note>{String(message("renew.plain"))}</Note>}
      {canRenew && (
        <Section title={t("Renew the calculated sheets")}>
          <Note>
            {t(
              "EBEP writes the lines anew for the inputs as they are now. Your inputs, your own cells and the lines that you have changed are kept, and your formulas follow the lines. To get EBEP's formula back, empty the cell first.",
            )}
          </Note>
          <CarefulButton run={(accepted) => renew(spreadsheet, copy!, accepted)}>{t("Renew the sheets")}</CarefulButton>
          <Note>
            {t("Look at charts of your own afterwards: in Excel they keep their cells, and do not follow the lines.")}
          </Note>
        </Section>
      )}
    </Stack>
  );
}
