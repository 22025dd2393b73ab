import { Button, FluentProvider, makeStyles, Spinner, Tab, TabList, tokens } from "@fluentui/react-components";
import { useEffect, useMemo, useRef, useState, type ComponentType, type CSSProperties } from "react";
import { language, t } from "../../src/app/messages";
import { ChoiceField } from "../parts/fields";
import { Heading, LinkList, Section, Stack } from "../parts/layout";
import { useLeftOut } from "../parts/left-out";
import { LinesNotice } from "../parts/lines-notice";
import { ErrorBox } from "../parts/messages";
import type { Spreadsheet } from "../spreadsheet/spreadsheet";
import { whenSettled, type Outcome } from "./attempt";
import { Boundary } from "./boundary";
import { LanguageChoice } from "./language-choice";
import { useModelsInFile, type Found } from "./models-in-file";
import { PaneContext, usePane } from "./pane";
import { ScenarioChoice } from "./scenario-choice";
import { THEMES } from "./themes";
import { FOLLOW_SCENARIO, TOOL_GROUPS, type ListedPage, type ListedTool } from "./tool";

const MORE = "more";

const useStyles = makeStyles({
  frame: {
    display: "flex",
    flexDirection: "column",
    height: "100%",
    maxHeight: "100vh",
    "@media (forced-colors: active)": { "--chart-outline": "CanvasText" },
  },
  tabs: {
    borderBottom: `1px solid ${tokens.colorNeutralStroke2}`,
    justifyContent: "space-around",
    flexShrink: 0,
    "> *": { paddingInline: "2px" },
  },
  page: {
    flexGrow: 1,
    minHeight: 0,
    overflowY: "auto",
    overflowWrap: "anywhere",
    display: "flex",
    flexDirection: "column",
    gap: "12px",
    padding: "12px",
    // Keeps what has the focus clear of the wizard's footer.
    scrollPaddingBottom: "140px",
    "> *": { flexShrink: 0 },
  },
  pages: { flexWrap: "wrap", margin: "-6px -6px 0" },
  back: { alignSelf: "flex-start", margin: "-6px 0 -8px -8px" },
});

export function Shell({ spreadsheet: host, tools }: { spreadsheet: Spreadsheet; tools: readonly ListedTool[] }) {
  const [spreadsheet, leftOut] = useLeftOut(host);
  const styles = useStyles();
  const [theme, setTheme] = useState(() => spreadsheet.theme());
  useEffect(() => spreadsheet.watch("theme", () => setTheme(spreadsheet.theme())), [spreadsheet]);
  const [found, refresh] = useModelsInFile(spreadsheet);
  const [opened, open] = useState<string>();
  if (found && opened === undefined) open(found.copy !== undefined ? "results" : found.hasStock ? "stock" : "start");
  const [chosen, choose] = useState<string>();
  const follows = found?.copy !== undefined && FOLLOW_SCENARIO.includes(opened ?? "");
  const scenario = follows ? chosen : undefined;
  const pane = useMemo(
    () => ({
      spreadsheet,
      copy: found?.copy,
      scenario,
      hasStock: found?.hasStock ?? false,
      revision: found?.revision ?? 0,
      refresh,
      open,
    }),
    [spreadsheet, found, scenario, refresh],
  );

  const tool = tools.find(({ pages }) => pages.some(({ id }) => id === opened));
  const page = tool?.pages.find(({ id }) => id === opened);
  const main = useRef<HTMLElement>(null);
  useEffect(() => void main.current?.scrollTo(0, 0), [opened]);
  const look = { colorScheme: theme === "light" ? "light" : "dark", height: "100%" } satisfies CSSProperties;
  const outline = theme === "contrast" ? ({ "--chart-outline": "currentColor" } as CSSProperties) : undefined;
  return (
    <FluentProvider theme={THEMES[theme]} style={look}>
      <PaneContext.Provider value={pane}>
        <div className={styles.frame} style={outline} data-theme={theme} lang={language().code}>
          <nav aria-label="EBEP">
            <TabList
              className={styles.tabs}
              size="small"
              selectedValue={tool && hasTab(tool) ? tool.id : opened ? MORE : ""}
              onTabSelect={(_, { value }) => open(String(value))}
            >
              {[...tools.filter(hasTab), { id: MORE, title: t("More") }].map(({ id, title }) => (
                <Tab key={id} value={id}>
                  {t(title)}
                </Tab>
              ))}
            </TabList>
          </nav>
          <main ref={main} className={styles.page} key={tool?.id}>
            {tool && !hasTab(tool) && (
              <Button className={styles.back} appearance="subtle" size="small" onClick={() => open(MORE)}>
                <span aria-hidden>‹&nbsp;</span>
                {t("All tools")}
              </Button>
            )}
            <Heading level={1} hidden={!tool || hasTab(tool)}>
              {tool ? t(tool.title) : t("Tools")}
            </Heading>
            {tool && tool.pages.length > 1 && (
              <TabList
                className={styles.pages}
                size="small"
                aria-label={t(tool.title)}
                selectedValue={opened}
                onTabSelect={(_, { value }) => open(String(value))}
              >
                {tool.pages.map(({ id, title }) => (
                  <Tab key={id} value={id}>
                    {t(title)}
                  </Tab>
                ))}
              </TabList>
            )}
            {leftOut}
            {found?.error && <ErrorBox error={found.error} />}
            {found && tool && found.buildings.length > 0 && <BuildingChoice buildings={found.buildings} />}
            {follows && <ScenarioChoice choose={choose} />}
            {found?.copy !== undefined && page && <LinesNotice key={found.copy} tool={page.id} />}
            {!found ? (
              <Spinner size="small" label={t("Opening")} />
            ) : page ? (
              <View key={page.id} page={page} />
            ) : (
              <ToolList tools={tools} />
            )}
          </main>
        </div>
      </PaneContext.Provider>
    </FluentProvider>
  );
}

function hasTab({ place }: ListedTool): boolean {
  return typeof place === "number";
}

function BuildingChoice({ buildings }: Pick<Found, "buildings">) {
  const { copy, refresh } = usePane();
  const options = buildings.map((own) => ({ value: String(own.copy), text: own.title }));
  return (
    <ChoiceField
      label={t("Building")}
      inline
      value={String(copy)}
      options={options}
      onChange={(own) => void refresh(Number(own))}
    />
  );
}

function View({ page }: { page: ListedPage }) {
  const { copy, revision } = usePane();
  const [loaded, setLoaded] = useState<Outcome<{ default: ComponentType }>>();
  const [tries, setTries] = useState(0);
  useEffect(() => whenSettled(page.view(), setLoaded), [page, tries]);
  if (!loaded) return <Spinner size="small" label={t("Loading")} />;
  if (loaded.error) {
    return (
      <Stack>
        <ErrorBox error={new Error(t("{tool} did not load. Check the connection.", { tool: t(page.title) }))} />
        <Button onClick={() => setTries(tries + 1)}>{t("Try again")}</Button>
      </Stack>
    );
  }
  return (
    <Boundary retryOn={`${copy}/${revision}`}>
      <loaded.value.default />
    </Boundary>
  );
}

function ToolList({ tools }: { tools: readonly ListedTool[] }) {
  const { open } = usePane();
  return (
    <Stack>
      {TOOL_GROUPS.map((group) => {
        const own = tools.filter(({ place }) => place === group);
        return (
          own.length > 0 && (
            <Section key={group} title={t(group)}>
              <LinkList
                items={own.map(({ id, title, description }) => ({ title, description, choose: () => open(id) }))}
              />
            </Section>
          )
        );
      })}
      <LanguageChoice />
    </Stack>
  );
}
