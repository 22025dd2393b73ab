/*
 * Runs in the add-in's page before office.js, and plays Excel for Windows to it through `window.external`. That is a
 * private interface, which is why office.js is pinned. All goes on to the stand-in as JSON: see excel.ts.
 */
window.playExcel = (send, { settings, background, locale = "en-US" }) => {
  const RICH_API_MESSAGE = 33;
  // The host's arrays are COM's, nested ones too.
  const wrapped = (value) =>
    Array.isArray(value) ? { toArray: () => value.map(wrapped), dimensions: () => 1 } : value;
  const context = {
    GetAppType: () => 1,
    GetAppVersionMajor: () => 16,
    GetAppVersionMinor: () => 1,
    GetHostFullVersion: () => "16.0.13127.20296",
    GetAppUILocale: () => locale,
    GetAppDataLocale: () => "en-US",
    GetSolutionRef: () => "ebep",
    GetSolutionToken: () => "",
    GetDocUrl: () => "",
    GetAppCapabilities: () => 0,
    GetActivationMode: () => 1,
    GetControlIntegrationLevel: () => 0,
    GetOfficeThemeInfo: () => JSON.stringify({ bodyBackgroundColor: background }),
    GetSupportedMatrix: () =>
      JSON.stringify({ excelapi: "1.12", sharedruntime: "1.1", customfunctions: "1.9", customfunctionsruntime: "1.3" }),
    GetSettings: () => ({
      Read(keys, values) {
        keys.push(...Object.keys(settings));
        values.push(...Object.values(settings));
      },
      WriteAsync(keys, values, done) {
        settings = Object.fromEntries(keys.map((key, index) => [key, values[index]]));
        send(JSON.stringify({ settings })).then(() => done(0));
      },
    }),
  };
  window.external = {
    GetHostInfo: () => `Excel$Win32$16.01$${locale}$$$disableLogging$3`,
    GetLoggingAllowed: () => false,
    GetContext: () => context,
    Execute(id, parameters, done) {
      // Makes office.js throw at a method that is newer than the versions above.
      if (window.OfficeExtension?.CommonUtility) window.OfficeExtension.CommonUtility._doApiNotSupportedCheck = true;
      send(JSON.stringify({ id, parameters })).then((answer) => done(wrapped(JSON.parse(answer))));
    },
    RegisterEvent(id, _target, handler, done) {
      if (id === RICH_API_MESSAGE) window.fromExcel = (entries) => handler(id, wrapped(JSON.parse(entries)));
      done(wrapped([0]));
    },
    UnregisterEvent: (_id, _target, done) => done(wrapped([0])),
  };
};
