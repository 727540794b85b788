// The one door to the table readers and writers.

export * from "../exports/index.ts";
export { elementOf, isListCell, listText, splitList } from "./cells/lists.ts";
export { unitOfMeasure } from "./cells/measure.ts";
export { readNumber } from "./cells/numbers.ts";
export { readQuantity, type Quantity } from "./cells/quantity.ts";
export { converted, TIME_UNITS, timeUnitOf, type Span, type TimeUnit } from "./cells/time.ts";
export { withChoice, type Choices, type TableChoices } from "./choices.ts";
export { withEstimate } from "./estimate.ts";
export { splitPasted } from "./files/delimited.ts";
export { rowsIn, type Grid } from "./files/grid.ts";
export { openFile, type Opened, type TableFile } from "./files/open.ts";
export { textOf, type Cell, type Sheet } from "./files/sheet.ts";
export { exampleText, type Wanted } from "./items/complete.ts";
export { hasItems, inputsOf, isShare, powerOf, rowField, withDefaults, type Input } from "./items/inputs.ts";
export { asMessage, type Note, type Question } from "./notes.ts";
export { readHistory, readScenario, withRows, type HistoryRead, type ScenarioRead } from "./read-scenario.ts";
export { messagesOf, type Reading } from "./reading.ts";
export { fitRequest, pricesVary } from "./sales/fit-requests.ts";
export { valuesOf, type History, type Series } from "./sales/history.ts";
export { isSalesRole, SALES_ROLES } from "./sales/roles.ts";
export { parseScenario } from "./scenario-file.ts";
export { withSettings } from "./settings.ts";
export { survey, type Survey } from "./survey.ts";
export type { ColumnRead, TableRead } from "./table/table.ts";
