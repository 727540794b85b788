// Results as sheets, and sheets as files.

export * from "./completed.ts";
export * from "./orders.ts";
export * from "./replay.ts";
export * from "./requirements.ts";
export * from "./sheets.ts";
export * from "./write.ts";
