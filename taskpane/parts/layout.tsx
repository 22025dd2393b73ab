import { Button, makeStyles, mergeClasses, tokens, typographyStyles } from "@fluentui/react-components";
import { useEffect, useRef, type ReactNode } from "react";
import { shown } from "../../src/app/messages";
import { formatNumber, ownText } from "../../src/app/numbers";

const useStyles = makeStyles({
  stack: { display: "flex", flexDirection: "column", gap: "12px", minWidth: 0 },
  section: { gap: "8px" },
  row: { display: "grid", gridAutoFlow: "column", gridAutoColumns: "minmax(0, 1fr)", gap: "8px", alignItems: "start" },
  title: { ...typographyStyles.subtitle2, margin: 0, outline: "none" },
  heading: { ...typographyStyles.body1Strong, margin: "4px 0 0", color: tokens.colorBrandForeground1 },
  hidden: { position: "absolute", width: "1px", height: "1px", overflow: "hidden", clipPath: "inset(50%)" },
  note: { ...typographyStyles.caption1, margin: 0, color: tokens.colorNeutralForeground2 },
  list: { listStyleType: "none", margin: 0, padding: 0, display: "flex", flexDirection: "column", gap: "6px" },
  link: { width: "100%", flexDirection: "column", alignItems: "flex-start", textAlign: "left", padding: "6px 10px" },
  description: typographyStyles.caption1,
  scroller: { overflowX: "auto" },
  table: {
    ...typographyStyles.caption1,
    width: "100%",
    borderCollapse: "collapse",
    overflowWrap: "normal",
    fontVariantNumeric: "tabular-nums",
    "& th, & td": { padding: "4px 3px", borderBottom: `1px solid ${tokens.colorNeutralStroke2}` },
    "& thead th": { fontWeight: tokens.fontWeightSemibold, verticalAlign: "bottom" },
    "& tbody th": { fontWeight: tokens.fontWeightRegular },
  },
});

interface Children {
  readonly children?: ReactNode;
}

/** One under the other. A view's outermost element. */
export function Stack({ children }: Children) {
  return <div className={useStyles().stack}>{children}</div>;
}

/** Side by side, in equal widths. */
export function Row({ children }: Children) {
  return <div className={useStyles().row}>{children}</div>;
}

/** Takes the focus when the control that led here has gone, so that the keyboard goes on from the top of the page. */
export function Heading({
  level,
  hidden,
  focus,
  children,
}: Children & { level: 1 | 2; hidden?: boolean; focus?: boolean }) {
  const styles = useStyles();
  const element = useRef<HTMLHeadingElement>(null);
  useEffect(() => {
    if (document.hasFocus() && (focus || document.activeElement === document.body)) element.current?.focus();
  }, [focus]);
  const Tag = `h${level}` as const;
  return (
    <Tag ref={element} tabIndex={-1} className={mergeClasses(styles.title, hidden && styles.hidden)}>
      {shown(children)}
    </Tag>
  );
}

/** Under a heading, or with a `label` that is only read out. */
export function Section({ title, label, children }: Children & { title?: string; label?: string }) {
  const styles = useStyles();
  return (
    <section aria-label={shown(label)} className={mergeClasses(styles.stack, styles.section)}>
      {title && <h2 className={styles.heading}>{shown(title)}</h2>}
      {children}
    </section>
  );
}

export function Note({ children }: Children) {
  return <p className={useStyles().note}>{shown(children)}</p>;
}

interface Link {
  readonly title: string;
  readonly description: string;
  choose(): void;
}

/** Things to choose from, each a button with a line of explanation. */
export function LinkList({ items, disabled }: { items: readonly Link[]; disabled?: boolean }) {
  const styles = useStyles();
  return (
    <ul className={styles.list}>
      {items.map(({ title, description, choose }, index) => (
        <li key={index}>
          <Button className={styles.link} disabledFocusable={disabled} onClick={choose}>
            <span>{shown(title)}</span> <span className={styles.description}>{shown(description)}</span>
          </Button>
        </li>
      ))}
    </ul>
  );
}

interface TableProps {
  /** Read out, not shown. */
  readonly label: string;
  readonly header?: readonly string[];
  /** The first cell names the row. A number is formatted, and its column is set to the right. */
  readonly rows: readonly (readonly ReactNode[])[];
}

/** A number, or one that its caller has formatted. */
const isFigure = (cell: ReactNode): boolean =>
  typeof cell === "number" || (typeof cell === "string" && /^−?\d[\d.,\s’']*[.,]\d+$/.test(cell));

export function DataTable({ label, header, rows }: TableProps) {
  const styles = useStyles();
  const aligned = (column: number) =>
    ({ textAlign: column > 0 && rows.some((row) => isFigure(row[column])) ? "right" : "left" }) as const;
  const written = (cell: ReactNode): ReactNode => (typeof cell === "number" ? formatNumber(cell) : shown(cell));
  return (
    // A table of many columns scrolls sideways, which the keyboard can do only if it takes the focus.
    <div className={styles.scroller} tabIndex={(rows[0]?.length ?? 0) > 3 ? 0 : undefined}>
      <table className={styles.table} aria-label={shown(label)}>
        {header && (
          <thead>
            <tr>
              {header.map((text, column) => (
                <th key={column} scope="col" style={aligned(column)}>
                  {shown(text)}
                </th>
              ))}
            </tr>
          </thead>
        )}
        <tbody>
          {rows.map(([name, ...cells], row) => (
            <tr key={row}>
              <th scope="row" style={aligned(0)}>
                {typeof name === "number" ? ownText(name) : shown(name)}
              </th>
              {cells.map((cell, column) => (
                <td key={column} style={aligned(column + 1)}>
                  {written(cell)}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
