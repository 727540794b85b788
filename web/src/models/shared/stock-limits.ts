export const STOCK_LIMITS = ["space", "investment", "averageStock"];
