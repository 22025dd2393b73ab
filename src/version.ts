/** The release. A test holds package.json and manifest.xml to it. */
export const VERSION = "0.2.0";
