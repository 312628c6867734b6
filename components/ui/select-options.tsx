interface Props<Value> {
  values: readonly Value[];
  label(value: Value): string | undefined;
}

export function SelectOptions<Value extends string | number>({ values, label }: Props<Value>) {
  return values.map((value) => (
    <option key={value} value={value}>
      {label(value)}
    </option>
  ));
}

/** `chosen` is offered too: an event may be in a zone that goes by another name in `zones`. */
export function TimeZoneOptions({ zones, chosen }: { zones: string[]; chosen: string | null }) {
  const values = [...new Set([...zones, chosen ?? 'UTC'])].sort();
  return <SelectOptions values={values} label={(zone) => zone.replaceAll('_', ' ')} />;
}
