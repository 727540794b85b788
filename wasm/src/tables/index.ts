// The one door to the table readers and writers.

export * from "../exports/index.ts";
export { elementOf, isListCell, listText, splitList } from "./cells/lists.ts";
export { unitOfMeasure } from "./cells/measure.ts";
export { readNumber } from "./cells/numbers.ts";
export { readQuantity, type Quantity } from "./cells/quantity.ts";
export { converted, TIME_UNITS, timeUnitOf, type Span, type TimeUnit } from "./cells/time.ts";
export { messagesOf, type ColumnRead, type Reading, type RowsRead, type TableRead } from "./check/account.ts";
export type { Totals } from "./check/totals.ts";
export { splitPasted } from "./files/delimited.ts";
export { rowsIn, type Grid } from "./files/grid.ts";
export { openFile, type Opened, type TableFile } from "./files/open.ts";
export { textOf, type Cell, type Sheet } from "./files/sheet.ts";
export { exampleText, type Wanted } from "./join/complete.ts";
export { fitRequest, pricesVary } from "./join/fit-requests.ts";
export { valuesOf, type History } from "./join/history.ts";
export { joinTables, type Joined } from "./join/join.ts";
export { mergeSales } from "./join/merge-sales.ts";
export { withSettings } from "./join/settings.ts";
export { asMessage, type Basis, type Note, type Question } from "./notes.ts";
export {
  readHistory,
  readScenario,
  withEstimate,
  withRows,
  type Earlier,
  type HistoryRead,
  type ScenarioRead,
} from "./read-scenario.ts";
export { parseScenario } from "./scenario-file.ts";
export {
  mergeChoices,
  TABLE_KINDS,
  withChoice,
  type Choices,
  type Side,
  type TableChoices,
  type TableKind,
} from "./schema/choices.ts";
export { hasItems, inputsOf, isShare, powerOf, rowField, withDefaults, type Input } from "./schema/inputs.ts";
export { isRecipe, type Recipe } from "./schema/recipe.ts";
export { rolesFor } from "./schema/roles.ts";
export type { ItemRows, OpenOrder, SalesRecords, Series, Table } from "./schema/table.ts";
export { followsRecipe, type Source } from "./sniff/sheets.ts";
export { survey, type Survey } from "./sniff/survey.ts";
