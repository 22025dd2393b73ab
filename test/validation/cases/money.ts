import { call, entries } from "../../support/formulas";
import { near, printed } from "../case";

export const title = "Money";

export const note = "NPV and IRR are also compared with LibreOffice's by the test suite, on 45 cash flows, to 1e-9.";

export function cases() {
  const { simplePayback } = entries(call("PAYBACK", 598_000, 276_057));
  return [near("Sports centre, simple payback [years]", printed("Cecconi, fig. 3.8.1"), 2.2, simplePayback, 0.05)];
}
