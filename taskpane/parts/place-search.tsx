import { useEffect, useRef, useState, type KeyboardEvent } from "react";
import { placesFor, type NamedClimate, type Offer } from "../../src/app/climate";
import { t } from "../../src/app/messages";
import { whenSettled } from "../shell/attempt";
import { TextField } from "./fields";
import { LinkList, Stack } from "./layout";

interface Props {
  /** The name of the place in use, or "". */
  readonly chosen: string;
  onChoose(climate: NamedClimate): void;
}

const HINT = "Any Italian municipality, or a European town with a weather station.";
const NOTHING = "No place has such a name. Try the nearest large town, or use a weather file.";

/** A box that offers places as one types. Enter takes the place that the text names, and so does leaving the box. */
export function PlaceSearch({ chosen, onChoose }: Props) {
  // Undefined while the box shows the place in use.
  const [text, setText] = useState<string>();
  const [found, setFound] = useState<{ offers: Offer[]; problem?: string }>();
  const element = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (!text?.trim()) return;
    return whenSettled(placesFor(text), ({ value: { offers = [] } = {}, error }) =>
      setFound({ offers, problem: error?.message ?? (offers.length > 0 ? undefined : NOTHING) }),
    );
  }, [text]);
  useEffect(() => {
    if (!text?.trim()) return;
    // A form does not go on while the box shows a place other than the one in use.
    const input = element.current!.querySelector("input")!;
    const { form } = input;
    const hold = (event: Event): void => {
      event.preventDefault();
      event.stopPropagation();
      input.focus();
    };
    form?.addEventListener("submit", hold);
    return () => form?.removeEventListener("submit", hold);
  }, [text]);
  const choose = (offer: Offer): void => {
    onChoose(offer.climate());
    setText(undefined);
    setFound(undefined);
  };
  const chooseNamed = async (): Promise<void> => {
    // The box already tells of a list that cannot be loaded.
    const named = text && (await placesFor(text).catch(() => undefined))?.named;
    if (named) choose(named);
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key !== "Enter" || text === undefined) return;
    // The wizard would go on to its next step with the old place.
    event.preventDefault();
    void chooseNamed();
  };
  const shown = text?.trim() ? found : undefined;
  const items = (shown?.offers ?? []).map((offer) => ({
    ...offer,
    choose() {
      choose(offer);
      element.current?.querySelector("input")?.focus();
    },
  }));
  return (
    <div
      ref={element}
      onBlur={({ currentTarget, relatedTarget }) => currentTarget.contains(relatedTarget) || chooseNamed()}
    >
      <Stack>
        <div onKeyDown={onKeyDown}>
          <TextField
            label={t("Place")}
            value={text ?? chosen}
            hint={
              text !== undefined && chosen
                ? t("Choose one from the list. Until then, it is {chosen}.", { chosen })
                : HINT
            }
            problem={shown?.problem}
            onChange={setText}
          />
        </div>
        {items.length > 0 && <LinkList items={items} />}
      </Stack>
    </div>
  );
}
