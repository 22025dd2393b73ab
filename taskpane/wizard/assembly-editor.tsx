import { Button, makeStyles, tokens } from "@fluentui/react-components";
import { useRef } from "react";
import { t } from "../../src/app/messages";
import {
  ASSEMBLY_FIELDS,
  crossSectionOf,
  isTabulated,
  layerEntry,
  MATERIAL_CHOICES,
  OWN_MATERIAL,
  type Assembly,
  type ElementType,
  type LayerEntry,
} from "../../src/app/wizard";
import { Chart } from "../parts/chart";
import { ChoiceField, NumberField } from "../parts/fields";
import { Note, Row } from "../parts/layout";
import { attempt } from "../shell/attempt";

const useStyles = makeStyles({
  layer: {
    display: "grid",
    gridTemplateColumns: "minmax(0, 1fr) 96px",
    gap: "2px 6px",
    alignItems: "start",
    minWidth: 0,
    margin: 0,
    padding: "0 0 2px",
    border: "none",
    borderBottom: `1px solid ${tokens.colorNeutralStroke2}`,
  },
  wide: { gridColumn: "1 / -1" },
  buttons: { gridColumn: "1 / -1", display: "flex", justifyContent: "flex-end" },
});

interface EditorProps {
  readonly name: string;
  readonly type: ElementType;
  readonly assembly: Assembly;
  onChange(assembly: Assembly): void;
}

/** The figures of a construction, or its layers with their cross-section and U-value. */
export function AssemblyEditor(props: EditorProps) {
  const { assembly, type, onChange } = props;
  if (assembly.from === "layers" && type !== "window") return <Layers {...props} />;
  const figure = (key: "u" | "g") => (
    <NumberField
      field={ASSEMBLY_FIELDS[key]}
      value={assembly[key]}
      onChange={(typed) => onChange({ ...assembly, [key]: typed })}
    />
  );
  return (
    <Row>
      {figure("u")}
      {type === "window" && figure("g")}
    </Row>
  );
}

function Layers({ name, type, assembly, onChange }: EditorProps) {
  const styles = useStyles();
  const adder = useRef<HTMLButtonElement>(null);
  const { layers } = assembly;
  const replace = (start: number, count: number, ...entries: LayerEntry[]): void =>
    onChange({ ...assembly, layers: [...layers.slice(0, start), ...entries, ...layers.slice(start + count)] });
  const preview = attempt(() => crossSectionOf(name, type, assembly));
  const remove = (index: number): void => {
    replace(index, 1);
    adder.current?.focus();
  };
  return (
    <>
      {preview.value ? <Chart draw={preview.value} /> : <Note>{preview.error.message}</Note>}
      {layers.map((layer, index) => {
        const change = (part: Partial<LayerEntry>): void => replace(index, 1, { ...layer, ...part });
        const number = (key: "thickness" | "conductivity") => (
          <NumberField field={ASSEMBLY_FIELDS[key]} value={layer[key]} onChange={(typed) => change({ [key]: typed })} />
        );
        return (
          <fieldset
            key={index}
            className={styles.layer}
            aria-label={t("{name}, layer {number}", { name: t(name), number: index + 1 })}
          >
            <ChoiceField
              label={t("Layer {number}", { number: index + 1 })}
              value={layer.material}
              options={MATERIAL_CHOICES}
              onChange={(material) => change({ material })}
            />
            {!isTabulated(layer.material) && number("thickness")}
            {layer.material === OWN_MATERIAL && <div className={styles.wide}>{number("conductivity")}</div>}
            <div className={styles.buttons}>
              {index > 0 && (
                <Button
                  appearance="subtle"
                  size="small"
                  onClick={() => replace(index - 1, 2, layer, layers[index - 1]!)}
                >
                  {t("Move inward")}
                </Button>
              )}
              <Button appearance="subtle" size="small" onClick={() => remove(index)}>
                {t("Remove")}
              </Button>
            </div>
          </fieldset>
        );
      })}
      <Button ref={adder} onClick={() => replace(layers.length, 0, layerEntry("Mineral wool", 100))}>
        {t("Add a layer outside")}
      </Button>
    </>
  );
}
