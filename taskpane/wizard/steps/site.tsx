import type { NamedClimate } from "../../../src/app/climate";
import { siteOf, siteView, withSite } from "../../../src/app/wizard";
import { Shown } from "../../parts/blocks";
import { ClimatePicker } from "../../parts/climate-picker";
import { Stack } from "../../parts/layout";
import { Ask } from "../ask";
import type { StepProps } from "./step";

export function SiteStep({ form, site, onSite }: StepProps) {
  const choose = (climate: NamedClimate): void => {
    const chosen = siteOf(climate);
    onSite(chosen);
    form.onReplies(withSite(form.replies, site, chosen));
  };
  return (
    <Stack>
      <Ask form={form} question="name" />
      <ClimatePicker chosen={site} onChoose={choose} />
      <Shown blocks={siteView(site)} />
    </Stack>
  );
}
