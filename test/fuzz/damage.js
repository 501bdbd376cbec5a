import fc from "fast-check";

const edit = (insertion) => fc.record({ at: fc.nat(), remove: fc.oneof(fc.constant(0), fc.nat(12)), insertion });

/** Samples of text with a few spans cut out or replaced, some by the `tokens` that mean most to the format. */
export function damagedText(sample, tokens) {
  const insertion = fc.oneof(
    { weight: 5, arbitrary: fc.constantFrom("", ...tokens) },
    fc.string({ unit: "binary", maxLength: 3 }),
  );
  return fc.tuple(sample, fc.array(edit(insertion), { minLength: 1, maxLength: 4 })).map(([whole, edits]) =>
    edits.reduce((text, { at, remove, insertion }) => {
      const start = at % (text.length + 1);
      return text.slice(0, start) + insertion + text.slice(start + remove);
    }, whole),
  );
}

/** Samples of JSON data with one value, at any depth, replaced by anything at all. */
export function damagedData(sample) {
  const anything = fc.anything({ withBigInt: true, withDate: true, withNullPrototype: true, withSparseArray: true });
  const replace = (value, [turn, ...turns], replacement) => {
    const keys = typeof value === "object" && value !== null ? Object.keys(value) : [];
    if (turn === undefined || keys.length === 0) return replacement;
    const key = keys[turn % keys.length];
    return Object.assign(Array.isArray(value) ? [] : {}, value, { [key]: replace(value[key], turns, replacement) });
  };
  return fc.tuple(sample, fc.array(fc.nat(), { maxLength: 5 }), anything).map((parts) => replace(...parts));
}
