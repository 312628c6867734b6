const resolve = (document, schema) =>
  schema?.$ref ? document.components.schemas[schema.$ref.split('/').at(-1)] : schema;

/** A schema as a list of alternatives, each of one type or of any. */
function alternatives(document, schema) {
  const { anyOf, oneOf = anyOf, type, ...rest } = resolve(document, schema);
  if (oneOf) return oneOf.flatMap((option) => alternatives(document, option));
  return [type].flat().map((one) => ({ ...rest, type: one }));
}

const valuesOf = (schema) => schema.enum ?? ('const' in schema ? [schema.const] : null);

/** The ways in which `now` refuses a value that `then` accepted. */
function narrowed(then, now) {
  const tighter = (name, open, sign) => sign * (now[name] ?? open) < sign * (then[name] ?? open);
  const allowed = valuesOf(now);
  return [
    ...['maximum', 'maxLength', 'maxItems'].filter((name) => tighter(name, Infinity, 1)),
    ...['minimum', 'minLength', 'minItems'].filter((name) => tighter(name, -Infinity, -1)),
    ...['pattern', 'format'].filter((name) => now[name] && now[name] !== then[name]),
    ...(allowed ? (valuesOf(then) ?? ['any value']).filter((one) => !allowed.includes(one)) : []),
    ...missing(now.required, then.required).map((name) => `${name} is required`),
  ];
}

const missing = (names = [], from = []) => names.filter((name) => !from.includes(name));

/** What a program written against the `released` description would miss in the `current` one. */
export function breaksBetween(released, current): string[] {
  const breaks = [];

  function compare(where, then, now, side: 'input' | 'reply') {
    if (!then) return;
    if (!now) return breaks.push(`${where} is gone`);
    for (const old of alternatives(released, then)) {
      const same = alternatives(current, now).find(({ type }) => !type || type === old.type);
      if (!same) {
        if (side === 'input' || old.type !== 'null') breaks.push(`${where} is no ${old.type}`);
        continue;
      }
      const lost =
        side === 'input'
          ? narrowed(old, same)
          : missing(old.required, same.required).map((name) => `${name} is optional`);
      breaks.push(...lost.map((what) => `${where}: ${what}`));
      for (const [name, field] of Object.entries(old.properties ?? {}))
        compare(`${where}.${name}`, field, same.properties?.[name], side);
      compare(`${where}[]`, old.items, same.items, side);
      if (old.additionalProperties)
        compare(`${where}.*`, old.additionalProperties, same.additionalProperties ?? {}, side);
    }
  }

  function compareContent(where, then, now, side) {
    for (const [type, { schema = {} }] of Object.entries(then?.content ?? {}))
      compare(where, schema, now?.content?.[type] && (now.content[type].schema ?? {}), side);
  }

  const queryOf = ({ parameters }) => ({
    type: 'object',
    properties: Object.fromEntries(parameters.map(({ name, schema }) => [name, schema])),
    required: parameters.filter(({ required }) => required).map(({ name }) => name),
  });
  const schemesOf = ({ security }) => security.flatMap(Object.keys);

  for (const [path, methods] of Object.entries(released.paths)) {
    for (const [method, then] of Object.entries(methods)) {
      const [where, now] = [`${method} ${path}`, current.paths[path]?.[method]];
      if (!now) {
        breaks.push(`${where} is gone`);
        continue;
      }
      const needed = schemesOf(now);
      if (needed.length > 0 && missing(then.security[0] ? schemesOf(then) : ['none'], needed)[0])
        breaks.push(`${where} needs other credentials`);
      compare(`${where} parameters`, queryOf(then), queryOf(now), 'input');
      compareContent(`${where} body`, then.requestBody, now.requestBody, 'input');
      for (const [status, reply] of Object.entries(then.responses)) {
        if (!now.responses[status]) breaks.push(`${where} ${status} is gone`);
        else compareContent(`${where} ${status}`, reply, now.responses[status], 'reply');
      }
    }
  }
  compare('error', released.components.schemas.Error, current.components.schemas.Error, 'reply');
  return breaks;
}
