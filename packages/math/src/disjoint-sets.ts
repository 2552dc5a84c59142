/** Union-find over any values. A value that was never joined is a set of its own. */
export class DisjointSets<Value> {
  private readonly parents = new Map<Value, Value>();

  /** The member that stands for the set of `value`. */
  find(value: Value): Value {
    let root = value;
    for (let parent = this.parents.get(root); parent !== undefined; parent = this.parents.get(root)) root = parent;
    for (let member = value; member !== root; ) {
      const parent = this.parents.get(member) as Value;
      this.parents.set(member, root);
      member = parent;
    }
    return root;
  }

  /** The member that stood for `kept` goes on to stand for both. */
  join(kept: Value, other: Value): void {
    const root = this.find(kept);
    const joined = this.find(other);
    if (root !== joined) this.parents.set(joined, root);
  }

  /** The given values by set, keeping their order. */
  groups(values: Iterable<Value>): Value[][] {
    return [...groupBy(values, (value) => this.find(value)).values()];
  }
}

/** `Map.groupBy`, which Node 20 lacks. */
export function groupBy<Key, Value>(values: Iterable<Value>, keyOf: (value: Value) => Key): Map<Key, Value[]> {
  const groups = new Map<Key, Value[]>();
  for (const value of values) appendTo(groups, keyOf(value), value);
  return groups;
}

export function appendTo<Key, Value>(lists: Map<Key, Value[]>, key: Key, value: Value): void {
  const list = lists.get(key);
  if (list) list.push(value);
  else lists.set(key, [value]);
}
