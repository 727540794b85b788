// Small helpers for lists of rows and of numbers.

/** The members that share a key, in the order in which the keys first come. */
export function groupedBy<Member, Key>(members: Iterable<Member>, keyOf: (member: Member) => Key): Map<Key, Member[]> {
  const groups = new Map<Key, Member[]>();
  for (const member of members) {
    const key = keyOf(member);
    if (!groups.get(key)?.push(member)) groups.set(key, [member]);
  }
  return groups;
}

export const indexesTo = (count: number): number[] => [...Array(count).keys()];

export const present = <Member>(members: (Member | undefined)[]): Member[] =>
  members.filter((member) => member !== undefined);

/** A blank, which is NaN, adds nothing. */
export function sumOf(values: Iterable<number>): number {
  let sum = 0;
  for (const value of values) sum += value || 0;
  return sum;
}

/** Of two middle values, it is the larger. */
export const medianOf = (values: number[]): number | undefined => Float64Array.from(values).sort()[values.length >> 1];
