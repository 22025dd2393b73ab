import { Link } from "@fluentui/react-components";
import { useState } from "react";
import {
  climateInFile,
  latitudeField,
  longitudeField,
  lookUpPower,
  powerUrl,
  type ClimateWay,
  type NamedClimate,
} from "../../src/app/climate";
import { t } from "../../src/app/messages";
import { problemWith, readTyped, type Field, type Typed } from "../../src/app/numbers";
import { ActionButton, FileButton } from "./actions";
import { ChoiceField, NumberField } from "./fields";
import { Note, Row, Stack } from "./layout";
import { PlaceSearch } from "./place-search";

interface Props {
  onChoose(climate: NamedClimate): void;
}

const WAYS = [
  { value: "place", text: "A town" },
  { value: "file", text: "A weather file" },
  { value: "coordinates", text: "Coordinates (NASA POWER)" },
] as const;

/** The three ways to a climate. It changes nothing itself. */
export function ClimatePicker({ onChoose, chosen }: Props & { chosen?: { name: string; way: ClimateWay } }) {
  const [way, setWay] = useState(chosen?.way ?? "place");
  return (
    <Stack>
      <ChoiceField<ClimateWay> label={t("Take the climate from")} value={way} options={WAYS} onChange={setWay} />
      {way === "place" && <PlaceSearch chosen={chosen?.way === "place" ? chosen.name : ""} onChoose={onChoose} />}
      {way === "file" && (
        <>
          <Import onChoose={onChoose}>{t("Choose a file")}</Import>
          <Note>
            {t(
              "An EPW or TMY3 file, also gzipped or in its zip, or a PVGIS typical year as CSV or JSON. It is read here and sent nowhere. Climate.OneBuilding.Org and PVGIS have them free of charge.",
            )}
          </Note>
        </>
      )}
      {way === "coordinates" && <LookUp onChoose={onChoose} />}
    </Stack>
  );
}

function Import({ onChoose, children }: Props & { children: string }) {
  const read = async (bytes: Uint8Array, name: string): Promise<void> => onChoose(await climateInFile(bytes, name));
  return (
    <FileButton accept=".epw,.gz,.zip,.csv,.json" read={read}>
      {children}
    </FileButton>
  );
}

/** A box that is still empty is no mistake. */
const orEmpty = (field: Field<number>): Field<number | undefined> => ({
  ...field,
  read: (cell, notation) => (cell === "" ? undefined : field.read(cell, notation)),
});
const [LATITUDE, LONGITUDE] = [orEmpty(latitudeField), orEmpty(longitudeField)];

function LookUp({ onChoose }: Props) {
  const [latitude, setLatitude] = useState<Typed>("");
  const [longitude, setLongitude] = useState<Typed>("");
  const [failed, setFailed] = useState(false);
  const site =
    (problemWith(latitudeField, latitude) ?? problemWith(longitudeField, longitude))
      ? undefined
      : { latitude: readTyped(latitudeField, latitude), longitude: readTyped(longitudeField, longitude) };
  const lookUp = async (): Promise<void> => {
    setFailed(false);
    try {
      onChoose(await lookUpPower(site!));
    } catch (error) {
      setFailed(true);
      throw error;
    }
  };
  return (
    <>
      <Row>
        <NumberField field={LATITUDE} value={latitude} hint={t("North is positive.")} onChange={setLatitude} />
        <NumberField field={LONGITUDE} value={longitude} hint={t("East is positive.")} onChange={setLongitude} />
      </Row>
      <Note>{t("The button sends these two numbers to power.larc.nasa.gov, and nothing else.")}</Note>
      <ActionButton run={lookUp} disabled={!site}>
        {t("Look up")}
      </ActionButton>
      {failed && site && (
        <>
          <Note>
            {t("You can still")}{" "}
            <Link inline href={powerUrl(site)} target="_blank" rel="noreferrer">
              {t("download the figures in your browser")}
            </Link>
            {t(", save them as a file, and import that.")}
          </Note>
          <Import onChoose={onChoose}>{t("Import the saved file")}</Import>
        </>
      )}
    </>
  );
}
