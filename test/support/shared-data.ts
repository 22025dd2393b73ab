import { existsSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const ROOT = fileURLToPath(new URL("../../../shared/data", import.meta.url));

/** Published inputs that may not be shipped live beside the checkout. Without them their tests skip, except in a CI that should have them. */
export const hasSharedData = existsSync(ROOT);

if (!hasSharedData) {
  if (process.env.CI === "true" && process.env.WITHOUT_SHARED_DATA !== "true") {
    throw new Error("The published test data is missing: expected ../shared/data.");
  }
  console.warn("Skipping the cases that need ../shared/data, which is not there.");
}

export function sharedData(path) {
  return join(ROOT, path);
}
