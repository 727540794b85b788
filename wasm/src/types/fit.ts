import type { PriceDemand, SeasonDemand } from "../generated/types.ts";

/** `null` is a gap in the records. */
type Records = (number | null)[];

/** In every result, `fits` has the best first, and each `demand` can go into a scenario as it is. */
export interface Fits {
  history: {
    request: { kind: "history"; values: Records };
    data: {
      count: number;
      gaps: number;
      mean: number;
      sd: number;
      /** The records themselves, as a kind of demand. */
      history: SeasonDemand;
      histogram: { from: number[]; to: number[]; share: number[] };
      fits: {
        demand: SeasonDemand;
        /** Of the demand that a plan would face. The first fit's is the history's own. */
        mean: number;
        logLikelihood: number;
        aic: number;
        /** The largest gap between the fitted and the observed cumulative share. */
        distance: number;
        /** By bar of the histogram. */
        share: number[];
      }[];
    };
  };
  price: {
    request: { kind: "price"; prices: Records; quantities: Records; unitCost?: number };
    data: {
      count: number;
      prices: { min: number; max: number };
      fits: {
        demand: PriceDemand | (SeasonDemand & { kind: "price-gamma" });
        rSquared: number;
        rmse: number;
        /** The price with the greatest margin over `unitCost`, where there is one. */
        bestPrice: number | null;
        curve: { price: number[]; quantity: number[] };
      }[];
    };
  };
  trend: {
    /** `period` is the length of one period, in the scenario's time unit. */
    request: { kind: "trend"; sales: Records; period?: number };
    data: {
      count: number;
      horizon: number;
      fits: {
        demand: { a: number; b: number; c: number };
        degree: number;
        rSquared: number;
        aic: number;
        sales: number[];
      }[];
    };
  };
}

export type FitKind = keyof Fits;
