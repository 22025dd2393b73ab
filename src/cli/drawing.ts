/* `ebep new --gbxml`: the wizard's usual answers, with a drawing for the shape. */
import { basename } from "node:path";
import { Option, type Command } from "commander";
import { at, InputError } from "../base/errors";
import { LIMITS } from "../base/limits";
import { nameKey } from "../cells/words";
import { GROUPINGS, rounded, type Choices, type Drawing, type Role } from "../files/gbxml/drawing";
import { readGbxml } from "../files/gbxml/read";
import { totalsOf } from "../files/gbxml/totals";
import { allOf } from "../messages/lists";
import { message, type Message } from "../messages/message";
import { restoreAnswers, type Answers } from "../wizard/answers";
import { draftOf } from "../wizard/draft";
import { drawnFabric, withDrawing } from "../wizard/drawing";
import { PRESETS } from "../wizard/presets";
import { QUESTIONS, withReply } from "../wizard/questions";
import { withSite } from "../wizard/rating";
import { restoreSite, siteOf } from "../wizard/site";
import { chosenClimate, type Changes } from "./changes";
import { aboutFile, readInput } from "./files";
import { columns, figure, keyWithUnit, refuseUsage } from "./output";

export interface DrawingOptions extends Changes {
  readonly gbxml?: string;
  readonly zones?: Choices["grouping"];
  readonly unheated?: readonly string[];
  readonly heated?: readonly string[];
  readonly use?: string;
  readonly era?: string;
  readonly curtainWalls?: Choices["doubtfulWalls"];
}

const oneMore = (name: string, earlier: readonly string[] = []): string[] => [...earlier, name];

export function withDrawingOptions(command: Command): Command {
  const dependent = [
    new Option("--zones <grouping>", "how the drawing's heated spaces become zones; one by default").choices(GROUPINGS),
    new Option("--unheated <space>", "a space of the drawing that is not heated; may be repeated").argParser(oneMore),
    new Option("--heated <space>", "one that is heated, whatever the file says; may be repeated").argParser(oneMore),
    new Option("--use <profile>", "what the drawn building is used as, such as office; dwelling by default"),
    new Option("--era <name>", 'whose typical constructions stand in for missing ones, such as "1946 to 1961"'),
    new Option("--curtain-walls <side>", "where glazed walls stand that have one space on both sides").choices([
      "inside",
      "outside",
    ]),
  ];
  command.addOption(
    new Option("--gbxml <file>", "take the building from a drawing, plain or gzipped").conflicts("example"),
  );
  for (const option of dependent) command.addOption(option);
  return command.hook("preAction", () => {
    const given = command.opts();
    const stray = given.gbxml === undefined && dependent.find((option) => given[option.attributeName()] !== undefined);
    if (stray) refuseUsage(command, message("gbxml.needsDrawing", { option: stray.long }));
  });
}

function rolesOf({ spaces }: Drawing, options: DrawingOptions): Role[] {
  const roles = spaces.map(({ role }) => role);
  for (const role of ["heated", "unheated"] as const) {
    for (const name of options[role] ?? []) {
      const space = spaces.findIndex((one) => nameKey(one.name) === nameKey(name.replaceAll("/", "-")));
      const names = allOf(spaces.map((one) => one.name));
      if (space < 0) throw new InputError(message("gbxml.noSuchSpace", { name, names }), { table: `--${role}` });
      roles[space] = role;
    }
  }
  return roles;
}

function answersOf({ use, era }: DrawingOptions): Answers {
  const usual = restoreAnswers();
  let { replies } = usual;
  if (use !== undefined)
    replies = withReply(
      replies,
      "profile",
      at({ table: "--use" }, () => QUESTIONS.profile.read(use)),
    );
  if (era !== undefined) {
    // An era's own name will do where no other set has it.
    const [named, other] = PRESETS.filter((preset) => nameKey(preset.era.name) === nameKey(era));
    const id = named && !other ? named.id : at({ table: "--era" }, () => QUESTIONS.preset.read(era));
    replies = withReply(replies, "preset", id);
  }
  return { ...usual, replies };
}

export function importDrawing(path: string, options: DrawingOptions) {
  const given = answersOf(options);
  const warnings: (Message | string)[] = [];
  const climateWarnings: Message[] = [];
  const climate = chosenClimate(options, climateWarnings);
  const site = climate ? siteOf(climate) : restoreSite();
  const drawing = readInput(path, LIMITS.drawingBytes, readGbxml);
  const usual = withDrawing(
    { ...given, replies: withSite(given.replies, restoreSite(), site) },
    basename(path),
    drawing,
  );
  const { zones: grouping = "one", curtainWalls: doubtfulWalls = "inside" } = options;
  const choices = { ...usual.drawn!.choices, grouping, doubtfulWalls, roles: rolesOf(drawing, options) };
  const answers = { ...usual, drawn: { ...usual.drawn!, choices } };
  const fabric = aboutFile(path, () => drawnFabric(answers, answers.drawn));
  const draft = draftOf(answers, site);

  const location = drawing.location && message("gbxml.location", { location: drawing.location });
  warnings.push(...fabric.warnings, ...climateWarnings);
  if (!climate) warnings.push(message("gbxml.noPlace", { place: site.name, location }));
  warnings.push(message("gbxml.usualAnswers", { use: answers.replies.profile, era: answers.replies.preset }));
  const rows = (table: string): number => draft.tables[table]!.length - 1;
  const totals = Object.entries({
    ...totalsOf(drawing, choices),
    zones: { label: "Zones", value: rows("Zones"), unit: "" },
    surfaceRows: { label: "Rows of Surfaces", value: rows("Surfaces"), unit: "" },
  });
  return {
    draft,
    climate,
    /** The climate is in the draft already. */
    changes: { method: options.method, set: options.set },
    warnings,
    json: Object.fromEntries(totals.map(([key, { value, unit }]) => [keyWithUnit(key, unit), rounded(value, 3)])),
    lines: columns(
      totals.map(([, { label, value, unit }]) => [label, figure(value, unit ? 1 : 0), unit]),
      "lrl",
    ),
  };
}
