/** Imported before all else, so that Univer is on its way while the rest of EBEP starts. */
export const page = import(/* webpackChunkName: "grid" */ "./page");
