import sales from "../../../../samples/made-up-sales.csv?raw";
import stock from "../../../../samples/made-up-stock.csv?raw";
import { importFiles } from "./Import.tsx";

/** The walk-through's files, with its settings. */
export const openSamples = (): void =>
  importFiles([new File([stock], "made-up-stock.csv"), new File([sales], "made-up-sales.csv")], {
    model: "reorder",
    heading: { name: "A made-up grocer" },
    choices: {
      settings: {
        "defaults.minFillRate": "97%",
        "defaults.reviewPeriod": "1 week",
        "defaults.holdingRate": "25%/year",
      },
    },
  });
