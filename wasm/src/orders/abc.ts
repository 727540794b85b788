// ABC classes: the items that make the first 80% of sales by value are A, the next 15% are B, and the rest are C.

export const ABC_LABEL = "ABC class";

/** An item belongs to the class in which its share begins. Items of equal value share a class, whatever their order. */
export function abcClasses(salesValues: number[]): string[] {
  const total = salesValues.reduce((sum, value) => sum + value, 0);
  const classOfValue = new Map<number, string>();
  let before = 0;
  for (const value of salesValues.toSorted((one, other) => other - one)) {
    if (!classOfValue.has(value))
      classOfValue.set(value, before < 0.8 * total ? "A" : before < 0.95 * total ? "B" : "C");
    before += value;
  }
  return salesValues.map((value) => classOfValue.get(value) ?? "C");
}
