import { Fragment, type ReactNode } from "react";
import type { Annotated, Block, Blocks } from "../../src/app/blocks";
import { shown } from "../../src/app/messages";
import { cellsAt, type Sources } from "../../src/app/model";
import type { Cell } from "../../src/app/workbook";
import { Chart } from "./chart";
import { Disclosure } from "./disclosure";
import { DataTable, Note, Section } from "./layout";
import { ErrorBox, JumpLink, Message, Warnings } from "./messages";

function tableCell(cell: Cell | Annotated | undefined): ReactNode {
  if (typeof cell !== "object") return cell;
  return (
    <>
      {cell.bold ? <b>{shown(cell.text)}</b> : shown(cell.text)}
      {cell.note && <Note>{cell.note}</Note>}
    </>
  );
}

function element(block: Block, sources: Sources): ReactNode {
  if ("chart" in block) return <Chart draw={block.chart} />;
  if ("table" in block)
    return <DataTable label={block.table} header={block.header} rows={block.rows.map((row) => row.map(tableCell))} />;
  if ("note" in block) return <Note>{String(block.note)}</Note>;
  if ("intent" in block) return <Message intent={block.intent}>{String(block.text)}</Message>;
  if ("warnings" in block) return <Warnings warnings={block.warnings} sources={sources} />;
  if ("error" in block) return <ErrorBox error={block.error} sources={sources} />;
  if ("link" in block) return <JumpLink cells={cellsAt(sources, block.link)} />;
  const inner = <Shown blocks={"list" in block ? block.list : block.blocks} sources={sources} />;
  if ("section" in block) return <Section title={block.section}>{inner}</Section>;
  return "disclosure" in block ? <Disclosure label={block.disclosure}>{inner}</Disclosure> : <div>{inner}</div>;
}

/** With `sources`, a place leads to its cell. */
export function Shown({ blocks, sources = [] }: { blocks: Blocks; sources?: Sources }) {
  return blocks.map((block, index) => block && <Fragment key={index}>{element(block, sources)}</Fragment>);
}
