import { useEffect, useState } from "react";
import { usePane } from "./pane";

/** Typing, or an arrow key that is held down, moves the selection many times. */
const QUIET_MS = 120;

/** What `look` finds once the selection has come to rest, and again after a change. A later look makes it unwanted. */
export function useAtSelection<T>(look: (isWanted: () => boolean) => Promise<T>): T | undefined {
  const { spreadsheet, revision } = usePane();
  const [shown, setShown] = useState<T>();
  const [moves, setMoves] = useState(0);
  useEffect(() => spreadsheet.watch("selection", () => setMoves((count) => count + 1)), [spreadsheet]);
  useEffect(() => {
    let wanted = true;
    const timer = setTimeout(async () => {
      const found = await look(() => wanted);
      if (wanted) setShown(found);
    }, QUIET_MS);
    return () => {
      wanted = false;
      clearTimeout(timer);
    };
  }, [spreadsheet, revision, moves]);
  return shown;
}
