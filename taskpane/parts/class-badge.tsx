import { makeStyles, tokens } from "@fluentui/react-components";
import type { Badge } from "../../src/app/blocks";
import { t } from "../../src/app/messages";
import { Note } from "./layout";

const useStyles = makeStyles({
  line: { display: "flex", alignItems: "center", gap: "10px" },
  badge: {
    flexShrink: 0,
    boxSizing: "border-box",
    minWidth: "44px",
    padding: "8px",
    border: "1px solid var(--chart-outline, transparent)",
    borderRadius: tokens.borderRadiusMedium,
    fontSize: tokens.fontSizeBase500,
    fontWeight: tokens.fontWeightBold,
    textAlign: "center",
  },
});

export function ClassBadge({ badge: { mark, label, colours, figure, caption } }: { badge: Badge }) {
  const styles = useStyles();
  return (
    <div className={styles.line}>
      <span role="img" aria-label={label} className={styles.badge} style={colours}>
        {mark}
      </span>
      <div>
        {figure && (
          <>
            <b>{figure} kWh/m²</b> {t("a year")}
          </>
        )}
        <Note>{caption}</Note>
      </div>
    </div>
  );
}
