/*
 * Builds dist/addin: all that a static host serves. Options, each after `--env`:
 *   only=taskpane   one page, which is quicker; or only=playground
 *   excel           serve over HTTPS where desktop Excel cannot be, for Excel on the web
 */
import { existsSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import CopyPlugin from "copy-webpack-plugin";
import { transformSync } from "esbuild";
import { EsbuildPlugin } from "esbuild-loader";
import HtmlPlugin from "html-webpack-plugin";
import { tsImport } from "tsx/esm/api";
import webpack from "webpack";

const inRoot = (path) => fileURLToPath(new URL(path, import.meta.url));
const readJson = (path) => JSON.parse(readFileSync(inRoot(path), "utf8"));

const TARGET = "es2020";
const PORT = readJson("package.json").config.dev_server_port;
/** The address that manifest.xml is written for. `ebep manifest` puts a host's in its place. */
const LOCAL = `https://localhost:${PORT}/`;

const PAGES = [
  { name: "taskpane", entry: "taskpane/main.ts", template: "taskpane/index.html" },
  { name: "playground", entry: "taskpane/playground/main.ts", template: "taskpane/playground/index.html" },
];

/** Three packages, and a dictionary of hyphenation for each of 80 languages. */
const WORD_PROCESSING = /^(cjk-regex|franc-min|opentype\.js|\.\/[\w-]+-[\w-]{8}\.js)$/;

/** Installing the certificate asks for the user's password, so it is done only for an Excel that needs it. */
async function serverFor(env) {
  const desktop = ["win32", "darwin"].includes(process.platform) && env.only !== "playground";
  if (!env.WEBPACK_SERVE || !(desktop || env.excel)) return "http";
  const { getHttpsServerOptions } = await import("office-addin-dev-certs");
  return { type: "https", options: await getHttpsServerOptions() };
}

/** Adds the licences of the packages that went into the bundles. */
const licencesPlugin =
  ({ LICENCES_FILE, licencesOf }) =>
  ({ hooks }) =>
    hooks.thisCompilation.tap("Licences", (compilation) =>
      compilation.hooks.processAssets.tap("Licences", () => {
        const files = [...compilation.modules]
          .filter((module) => module.resource && compilation.chunkGraph.getNumberOfModuleChunks(module) > 0)
          .map(({ resource }) => resource);
        compilation.emitAsset(LICENCES_FILE, new webpack.sources.RawSource(licencesOf(files)));
      }),
    );

/** Adds the service worker, with the list of all that the playground may load. */
const offlinePlugin = ({ hooks }) =>
  hooks.thisCompilation.tap("Offline", (compilation) =>
    // The last stage, when the files have their final names.
    compilation.hooks.processAssets.tap(
      { name: "Offline", stage: webpack.Compilation.PROCESS_ASSETS_STAGE_REPORT },
      () => {
        const chunks = compilation.entrypoints.get("playground")?.getEntrypointChunk().getAllReferencedChunks();
        if (!chunks) return;
        const parts = [...chunks].flatMap(({ files, auxiliaryFiles }) => [...files, ...auxiliaryFiles]);
        const files = [...new Set(["playground.html", "assets/icon-32.png", ...parts])];
        const banner = `const FILES = ${JSON.stringify(files)}, RELEASE = "${compilation.hash}";`;
        const source = readFileSync(inRoot("taskpane/playground/offline.ts"), "utf8");
        const { code } = transformSync(source, { loader: "ts", format: "iife", target: TARGET, banner });
        compilation.emitAsset("offline.js", new webpack.sources.RawSource(code));
      },
    ),
  );

export default async (env = {}, { mode } = {}) => {
  const { helpPage, helpPath, withHelpLinks } = await tsImport("./scripts/help.ts", import.meta.url);
  const localised = await tsImport("./scripts/localised.ts", import.meta.url);
  const licences = await tsImport("./scripts/licences.ts", import.meta.url);
  const pages = PAGES.filter(({ name, entry }) => (env.only ?? name) === name && existsSync(inRoot(entry)));
  const metadata = "functions/generated/functions.json";

  return {
    context: inRoot("."),
    entry: Object.fromEntries(pages.map(({ name, entry }) => [name, inRoot(entry)])),
    target: ["web", TARGET],
    // The default in development needs eval, which the content security policy forbids.
    devtool: mode === "development" && "cheap-module-source-map",
    output: {
      path: inRoot("dist/addin"),
      // The manifest names taskpane.js. Hashes keep a host's cache from mixing the other parts of two releases.
      filename: "[name].js",
      chunkFilename: "parts/[name].[contenthash:8].js",
      assetModuleFilename: "parts/[name].[contenthash:8][ext]",
      clean: !env.only,
    },
    resolve: { extensions: [".ts", ".tsx", ".js"] },
    module: {
      rules: [
        { test: /\.tsx?$/, loader: "esbuild-loader", options: { target: TARGET } },
        // These only list exports. Webpack then passes them by, and a tool loads no more than it uses.
        { test: /src[\\/]app[\\/](?!messages)[\w-]+\.ts$/, sideEffects: false },
        { test: /\.css$/, use: ["style-loader", "css-loader"] },
        { test: /\.(wasm|svg|png)$/, type: "asset/resource" },
      ],
    },
    // Joining modules saves next to nothing here, and hides them from the list of licences.
    optimization: { minimizer: [new EsbuildPlugin({ target: TARGET })], concatenateModules: false },
    plugins: [
      // office.js takes calls as soon as the page is parsed. A deferred script may not have associated the functions yet.
      ...pages.map(
        ({ name, template }) =>
          new HtmlPlugin({ filename: `${name}.html`, template, chunks: [name], hash: true, scriptLoading: "blocking" }),
      ),
      new webpack.NormalModuleReplacementPlugin(WORD_PROCESSING, (found) => {
        if (found.context.includes("engine-render")) found.request = inRoot("taskpane/playground/univer-text.ts");
      }),
      licencesPlugin(licences),
      offlinePlugin,
      new CopyPlugin({
        patterns: [
          { from: "assets", to: "assets" },
          { from: "manifest.xml", transform: (xml) => localised.localisedManifest(String(xml)) },
          ...localised.languageFiles().map(({ code, file }) => ({
            from: metadata,
            to: localised.metadataName(code),
            transform: (json) =>
              JSON.stringify(withHelpLinks(localised.localisedMetadata(JSON.parse(json), file), LOCAL, code)),
          })),
          { from: metadata, transform: (json) => JSON.stringify(withHelpLinks(JSON.parse(json), LOCAL), null, 2) },
          ...[undefined, ...localised.languageFiles()].map((own) => ({
            from: metadata,
            to: helpPath(own?.code),
            transform: (json) => helpPage(JSON.parse(json), readJson("functions/generated/catalogue.json"), own),
          })),
        ],
      }),
    ],
    performance: false,
    stats: "errors-warnings",
    devServer: {
      host: "localhost",
      port: PORT,
      server: await serverFor(env),
      static: false,
      hot: false,
      client: { overlay: false },
      // Excel on the web fetches the functions' metadata from its own origin.
      headers: ({ url }) => (url.startsWith("/functions.") ? { "Access-Control-Allow-Origin": "*" } : {}),
    },
  };
};
