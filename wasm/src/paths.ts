// Dotted paths, such as `items.1.holdingCost`, into plain data.

type Members = Record<string, unknown>;

export const isObject = (value: unknown): value is Members =>
  typeof value === "object" && value !== null && !Array.isArray(value);

export const join = (path: string, key: string | number): string => (path ? `${path}.${key}` : String(key));

const member = (value: unknown, key: string): unknown =>
  typeof value === "object" && value !== null && Object.hasOwn(value, key) ? (value as Members)[key] : undefined;

export const valueAt = (root: unknown, path: string): unknown => (path ? path.split(".").reduce(member, root) : root);

export function numberAt(root: unknown, path: string): number | undefined {
  const value = valueAt(root, path);
  return typeof value === "number" ? value : undefined;
}

function replaced(node: unknown, [key, ...rest]: string[], value: unknown): unknown {
  if (key === undefined) return value;
  const child = replaced(member(node, key), rest, value);
  if (/^\d+$/.test(key) && !isObject(node)) {
    const list: unknown[] = Array.isArray(node) ? node : [];
    return child === undefined ? list.toSpliced(Number(key), 1) : list.toSpliced(Number(key), 1, child);
  }
  const copy = { ...(isObject(node) ? node : {}), [key]: child };
  if (child === undefined) delete copy[key];
  return copy;
}

/** A copy with `value` at `path`, sharing all that did not change. `undefined` removes the member or the element. */
export const withValue = <Root>(root: Root, path: string, value: unknown): Root =>
  replaced(root, path ? path.split(".") : [], value) as Root;
