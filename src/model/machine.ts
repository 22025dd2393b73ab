/* A heat pump as its maker describes it. */

/** One test of the data sheet. */
export interface TestPoint {
  /** °C */
  readonly source: number;
  readonly flow: number;
  /** kW */
  readonly output: number;
  readonly cop: number;
}

export const BACKUP_MODES = ["parallel", "alternative"] as const;

export interface Machine {
  readonly name: string;
  /** °C. Absent: the system's own flow temperature, or else any. */
  readonly highestFlow?: number;
  /** The outdoor temperature below which it stops, °C. */
  readonly operatingLimit: number;
  /** Its least steady output over its greatest. Below that it cycles. */
  readonly leastOutput: number;
  /** Cdh of EN 14825. */
  readonly degradation: number;
  /** To EN 16147, at the source temperature of the rated point. */
  readonly hotWaterCop?: number;
  /** Whether it goes on beside the back-up, or leaves it all of a load that it cannot meet. */
  readonly backup: (typeof BACKUP_MODES)[number];
  /** Both are empty for a machine that goes by its system's rated COP. */
  readonly fullLoad: readonly TestPoint[];
  readonly partLoad: readonly TestPoint[];
}
