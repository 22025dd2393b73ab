import { Button, makeStyles, tokens } from "@fluentui/react-components";
import { useState, type ReactNode } from "react";
import { shown } from "../../src/app/messages";

const useStyles = makeStyles({
  button: {
    width: "100%",
    minWidth: 0,
    justifyContent: "flex-start",
    alignItems: "baseline",
    gap: "6px",
    padding: "3px 4px",
    textAlign: "left",
    fontSize: tokens.fontSizeBase300,
  },
  mark: { flexShrink: 0, width: "10px" },
  // A narrow indent, since steps may be opened eight deep in 320 px.
  content: { margin: "4px 0", paddingLeft: "3px", borderLeft: `1px solid ${tokens.colorBrandStroke1}` },
});

/** A line that opens. What it hides is not drawn until then, since a trace may have thousands of steps. */
export function Disclosure({ label, children }: { label: ReactNode; children: ReactNode }) {
  const styles = useStyles();
  const [open, setOpen] = useState(false);
  return (
    <div>
      <Button
        className={styles.button}
        appearance="subtle"
        size="small"
        aria-expanded={open}
        onClick={() => setOpen(!open)}
      >
        <span className={styles.mark} aria-hidden>
          {open ? "▾" : "▸"}
        </span>
        {shown(label)}
      </Button>
      {open && <div className={styles.content}>{children}</div>}
    </div>
  );
}
