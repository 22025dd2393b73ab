import { tokens } from "@fluentui/react-components";
import { t } from "../../../src/app/messages";
import { footprintOf, SIDES, type Replies } from "../../../src/app/wizard";
import { attempt } from "../../shell/attempt";

const SIZE = 116;

/** The footprint from above, north up, with each wall's share of glass. Nothing while a reply is wrong. */
export function Plan({ replies }: { replies: Replies }) {
  const footprint = attempt(() => footprintOf(replies)).value;
  if (!footprint) return <span />;
  const { length, width, bearing, walls, glassColour } = footprint;
  const scale = (SIZE - 16) / Math.hypot(length, width);
  return (
    <svg
      role="img"
      aria-label={t("Plan, {length} by {width} m, with the front {bearing}° from north", { length, width, bearing })}
      width={SIZE}
      height={SIZE}
      viewBox={`${-SIZE / 2} ${-SIZE / 2} ${SIZE} ${SIZE}`}
      fill="currentColor"
      fontSize={10}
      style={{ justifySelf: "center" }}
    >
      <text x={-SIZE / 2} y={10 - SIZE / 2}>
        ↑N
      </text>
      <g transform={`rotate(${bearing - 180})`}>
        <polygon
          points={walls.map(({ x, y }) => `${x * scale},${y * scale}`).join(" ")}
          fill={tokens.colorNeutralBackground3}
        />
        {walls.map(({ x, y, side, length: metres, beyond, glazed, isRecess }, index) => {
          const half = (metres * scale) / 2;
          const start = `translate(${x * scale} ${y * scale}) rotate(${-90 * SIDES.indexOf(side)})`;
          return (
            <g key={index} transform={`${start} translate(${half})`}>
              <line
                x1={-half}
                x2={half}
                stroke="currentColor"
                strokeWidth={2}
                strokeDasharray={beyond === "free" ? undefined : "3 3"}
              />
              <line x1={-half * glazed} x2={half * glazed} stroke={glassColour} strokeWidth={6} />
              {side === "front" && !isRecess && <path d="M0 5l5 7h-10z" />}
            </g>
          );
        })}
      </g>
    </svg>
  );
}
