/* A table, a column, a setting and a choice each go by an English id, which these turn into what is shown. */
import { message, type Message } from "./message";

/** ICU selects by a name without spaces or punctuation. The prefix keeps it from being a member of every object. */
export const selector = (id: string): string => `id_${id.replace(/\W/g, "_")}`;

/** One of EBEP's own words or texts, which is translated when it is shown: "heat pump", "AirUnits", "Floor area". */
export const wordLabel = (english: string): Message => message("label", { english });
