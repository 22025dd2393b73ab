import { Button } from "@fluentui/react-components";
import { useRef } from "react";
import { t } from "../../../src/app/messages";
import {
  flatReplies,
  flatTypeOf,
  furtherType,
  MOST_FLAT_TYPES,
  type FlatType,
  type Replies,
} from "../../../src/app/wizard";
import { Note, Row, Section, Stack } from "../../parts/layout";
import { Ask, AskRow } from "../ask";
import { Plan } from "./plan";
import { Sides } from "./sides";

interface Props {
  readonly block: Replies;
  readonly types: readonly FlatType[];
  onTypes(types: readonly FlatType[]): void;
}

export function FlatTypes({ block, types, onTypes }: Props) {
  const adder = useRef<HTMLButtonElement>(null);
  const remove = (type: FlatType): void => {
    onTypes(types.filter((other) => other !== type));
    adder.current?.focus();
  };
  return (
    <>
      <Note>
        {t(
          "Describe one flat of each type. Its front is the block's. It gets a class on the lowest floor, on the top floor and between them.",
        )}
      </Note>
      {types.map((type, index) => {
        const onReplies = (replies: Replies): void =>
          onTypes(types.map((other) => (other === type ? flatTypeOf(replies) : other)));
        const form = { replies: flatReplies(block, type), onReplies };
        return (
          <Section
            key={index}
            title={t("Flat type {number}", { number: index + 1 })}
            label={t("Flat type {number}", { number: index + 1 })}
          >
            <Row>
              <Stack>
                <Ask form={form} question="name" label={t("Name")} />
                <Ask form={form} question="perStorey" />
              </Stack>
              <Plan replies={form.replies} />
            </Row>
            <AskRow form={form} questions={["length", "width"]} />
            <Sides form={form} />
            <Button appearance="subtle" size="small" style={{ alignSelf: "flex-end" }} onClick={() => remove(type)}>
              {t("Remove this type")}
            </Button>
          </Section>
        );
      })}
      <Button
        ref={adder}
        disabledFocusable={types.length >= MOST_FLAT_TYPES}
        onClick={() => onTypes([...types, furtherType(types)])}
      >
        {t("Add a type of flat")}
      </Button>
    </>
  );
}
