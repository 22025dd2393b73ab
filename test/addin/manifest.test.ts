import { existsSync, readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { describe, expect, test } from "vitest";
import { validateXML } from "xmllint-wasm";
import project from "../../package.json";
import configure from "../../webpack.config.js";
import { BUILT, OFFICE_CDN } from "../support/browser";
import { hasSharedData, sharedData } from "../support/shared-data";

const PATH = fileURLToPath(new URL("../../manifest.xml", import.meta.url));
const manifest = readFileSync(PATH, "utf8");
const LOCAL = `https://localhost:${project.config.dev_server_port}/`;
const all = (pattern) => [...manifest.matchAll(pattern)].map(([, ...groups]) => groups);
const resources = Object.fromEntries(all(/<bt:\w+ id="([^"]+)" DefaultValue="([^"]+)"/g));
const builtFile = (url) => join(BUILT, url.slice(LOCAL.length));

describe.skipIf(!hasSharedData)("against Microsoft's schemas", () => {
  const validate = (contents) => {
    const files = readdirSync(sharedData("office-schemas"))
      .filter((name) => name.endsWith(".xsd"))
      .map((fileName) => ({ fileName, contents: readFileSync(sharedData(`office-schemas/${fileName}`), "utf8") }));
    const schema = files.find(({ fileName }) => fileName === "OfficeAppManifestV1_1.xsd");
    return validateXML({
      xml: [{ fileName: "manifest.xml", contents }],
      schema,
      preload: files.filter((file) => file !== schema),
    });
  };

  test("the manifest is valid, and a broken one is not", async () => {
    expect((await validate(manifest)).errors).toEqual([]);
    const localised = readFileSync(join(BUILT, "manifest.xml"), "utf8");
    expect(localised).toContain(`<bt:Override Locale="it-IT" Value="${LOCAL}functions.it.json"/>`);
    expect((await validate(localised)).errors).toEqual([]);
    expect((await validate(manifest.replace('lifetime="long"', 'lifetime="forever"'))).valid).toBe(false);
  });
});

test("each resid has a resource of its kind, and each resource a use", () => {
  const kinds = {
    SourceLocation: "Url",
    Runtime: "Url",
    FunctionFile: "Url",
    LearnMoreUrl: "Url",
    "bt:Image": "Image",
  };
  const uses = all(/<([\w:]+) [^>]*resid="([^"]+)"/g);
  for (const [element, id] of uses) expect(manifest).toContain(`<bt:${kinds[element] ?? "String"} id="${id}"`);
  expect(new Set(uses.map(([, id]) => id))).toEqual(new Set(Object.keys(resources)));
});

test("each address is a built file on the development server, over HTTPS", () => {
  const addresses = all(/DefaultValue="(\w+:\/\/[^"]+)"/g).flat();
  expect(addresses.length).toBeGreaterThan(8);
  expect(addresses.filter((url) => !url.startsWith(LOCAL) || !existsSync(builtFile(url)))).toEqual([]);
});

test("each icon is a PNG of the size that Office asks for", () => {
  const icons = [
    ...all(/<bt:Image size="(\d+)" resid="([^"]+)"/g).map(([size, id]) => [Number(size), resources[id]]),
    [32, all(/<IconUrl DefaultValue="([^"]+)"/g)[0][0]],
    [64, all(/<HighResolutionIconUrl DefaultValue="([^"]+)"/g)[0][0]],
  ];
  for (const [size, url] of icons) {
    const png = readFileSync(builtFile(url));
    expect([png.toString("latin1", 1, 4), png.readUInt32BE(16), png.readUInt32BE(20)]).toEqual(["PNG", size, size]);
  }
});

test("the functions, the ribbon button and the pane share one long-lived runtime", () => {
  const [[page]] = all(/<Host xsi:type="Workbook">\s*<Runtimes>\s*<Runtime resid="([^"]+)" lifetime="long"/g);
  const users = [/<Page>\s*<SourceLocation/, /<FunctionFile/, /"ShowTaskpane">\s*<SourceLocation/];
  for (const user of users) expect(manifest).toMatch(new RegExp(`${user.source} resid="${page}"`));
  expect(manifest).toContain('<Set Name="SharedRuntime" MinVersion="1.1"/>');
  expect(manifest).not.toContain("TaskpaneId");
  expect(resources[all(/<Namespace resid="([^"]+)"/g)[0][0]]).toBe("EBEP");
});

test("office.js loads in the head, and the functions before the page is parsed, when it starts to take calls", () => {
  const [head, body] = readFileSync(builtFile(resources["Page.Url"]), "utf8").split("</head>");
  const scripts = (html) => html.replace(/\?\w+"/, '"').match(/<script[^>]*>/g);
  expect(scripts(head)).toEqual([`<script src="${OFFICE_CDN}office.js">`]);
  expect(scripts(body)).toEqual(['<script src="taskpane.js">']);
  expect(head.indexOf("Content-Security-Policy")).toBeLessThan(head.indexOf("<script"));
  expect(head).toContain("default-src 'none'");
  expect(head).not.toMatch(/'unsafe-eval'|script-src[^;]*'unsafe-inline'/);
});

test("office-addin-debugging finds in the manifest and package.json what it reads", async () => {
  const require = createRequire(createRequire(import.meta.url).resolve("office-addin-debugging"));
  const { OfficeAddinManifest, getOfficeAppsForManifestHosts } = require("office-addin-manifest");
  const read = await OfficeAddinManifest.readManifestFile(PATH);
  expect(read).toMatchObject({ officeAppType: "TaskPaneApp", id: expect.stringMatching(/^[\da-f-]{36}$/) });
  expect(getOfficeAppsForManifestHosts(read.hosts)).toEqual([project.config.app_to_debug]);
  expect(project.scripts["dev-server"]).toContain("webpack serve");
  expect((await configure()).devServer).toMatchObject({ host: "localhost", port: project.config.dev_server_port });
});

test("a build asks for no certificate", async () => {
  expect((await configure({ excel: true })).devServer.server).toBe("http");
  expect((await configure({ WEBPACK_SERVE: true, only: "playground" })).devServer.server).toBe("http");
});
