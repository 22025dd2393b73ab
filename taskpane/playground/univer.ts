/* Univer shows and edits the cells. Their values come from EBEP's engine, as on the command line. */
import {
  DOCS_FORMULA_BAR_EDITOR_UNIT_ID_KEY,
  ICommandService,
  IContextService,
  IUndoRedoService,
  IUniverInstanceService,
  LocaleService,
  LocaleType,
  LogLevel,
  Univer,
  type Injector,
  type PluginCtor,
} from "@univerjs/core";
import { FUniver } from "@univerjs/core/facade";
import {
  FunctionType,
  IEditorService,
  UniverFormulaEnginePlugin,
  UniverSheetsCorePreset,
  type IFunctionInfo,
} from "@univerjs/preset-sheets-core";
import "@univerjs/preset-sheets-core/lib/index.css";
import english from "@univerjs/preset-sheets-core/locales/en-US";
import { metadata, type Metadata } from "../../src/app/functions";
import { language, t } from "../../src/app/messages";
import { History } from "./history";
import { FORMULA_BAR, keepLabelled } from "./labels";
import { mendLexer } from "./lexer";

export interface App {
  readonly api: FUniver;
  readonly injector: Injector;
  readonly history: History;
}

/** What a saved workbook would not keep. */
const HIDDEN_MENUS = [
  "sheet.contextMenu.permission",
  "sheet.command.add-range-protection-from-sheet-bar",
  "sheet.command.delete-worksheet-protection-from-sheet-bar",
  "sheet.command.change-sheet-protection-from-sheet-bar",
  "sheet.command.view-sheet-permission-from-sheet-bar",
  "sheet.command.set-tab-color",
];

/** Univer's own texts. Any other language gets its English ones. */
const MENUS: Readonly<Record<string, () => Promise<{ default: typeof english }>>> = {
  it: () => import(/* webpackChunkName: "grid-it" */ "@univerjs/preset-sheets-core/locales/it-IT"),
  de: () => import(/* webpackChunkName: "grid-de" */ "@univerjs/preset-sheets-core/locales/de-DE"),
};

/** Univer looks a description up by its path in the locale, and parts a path at its dots. */
const helpKey = (description: string): string => description.replaceAll(".", "");
const helpPath = (description: string): string => `ebep.${helpKey(description)}`;

function withHelp(menus: typeof english) {
  const texts = (metadata as Metadata).functions.flatMap((own) => [own, ...own.parameters]);
  const ebep = Object.fromEntries(texts.map(({ description = "" }) => [helpKey(description), t(description)]));
  // Univer merges the next language into what it is given.
  return { [LocaleType.EN_US]: { ...structuredClone(menus), ebep } };
}

/** Only the texts change. The locale stays, since Univer would read typed numbers by it. */
export async function speakInGrid({ injector }: App): Promise<void> {
  const { code } = language();
  const menus = (await MENUS[code]?.())?.default ?? english;
  if (code !== language().code) return;
  const locales = injector.get(LocaleService);
  locales.load(withHelp(menus));
  locales.setLocale(LocaleType.EN_US);
}

/** For the list that opens while a formula is typed. */
function descriptions({ functions }: Metadata): IFunctionInfo[] {
  return functions.map(({ name, description, parameters }) => ({
    functionName: `EBEP.${name}`,
    functionType: FunctionType.User,
    description: helpPath(description),
    abstract: helpPath(description),
    functionParameter: parameters.map(({ name, description: detail = "", optional, repeating }) => ({
      name,
      detail: helpPath(detail),
      example: "",
      require: optional ? 0 : 1,
      repeat: repeating ? 1 : 0,
    })),
  }));
}

/** After a very short click in the formula bar, as a tap is, a timer of Univer takes the focus away again. */
function keepFormulaBarFocused(container: HTMLElement, injector: Injector): void {
  container.addEventListener("click", ({ target }) => {
    if (!(target as Element).matches(`${FORMULA_BAR} canvas`)) return;
    setTimeout(() => injector.get(IEditorService).getEditor(DOCS_FORMULA_BAR_EDITOR_UNIT_ID_KEY)?.focus(), 50);
  });
}

export function startUniver(container: HTMLElement): App {
  mendLexer();
  const univer = new Univer({
    locale: LocaleType.EN_US,
    locales: withHelp(english),
    logLevel: LogLevel.ERROR,
    override: [
      [
        IUndoRedoService,
        {
          useFactory: (...services: ConstructorParameters<typeof History>) => new History(...services),
          deps: [IUniverInstanceService, ICommandService, IContextService],
        },
      ],
    ],
  });
  const { plugins } = UniverSheetsCorePreset({
    container,
    toolbar: false,
    disableAutoFocus: true,
    footer: { statisticBar: false, menus: false, zoomSlider: false },
    menu: Object.fromEntries(HIDDEN_MENUS.map((id) => [id, { hidden: true }])),
    formula: { description: descriptions(metadata) },
  });
  for (const entry of plugins) {
    const [plugin, options] = (Array.isArray(entry) ? entry : [entry]) as [PluginCtor, object?];
    univer.registerPlugin(plugin, plugin === UniverFormulaEnginePlugin ? { notExecuteFormula: true } : options);
  }
  keepLabelled(container);
  const injector = univer.__getInjector();
  keepFormulaBarFocused(container, injector);
  return { api: FUniver.newAPI(univer), injector, history: injector.get(IUndoRedoService) as History };
}
