import { detached } from '@/lib/workflows/import/pieces';
import { textOf, type Property } from './lines';

/** Of any other property, only the first with a value counts. */
const repeatable = /^(DTSTART|RRULE|RDATE|EXRULE|EXDATE|CATEGORIES)$/;
const lengthy = /^(DESCRIPTION|X-ALT-DESC|SUMMARY|LOCATION|RDATE|EXDATE|CATEGORIES)$/;
/** Twice the longest address or rule that is accepted. */
const MAX_SHORT_VALUE = 4000;

export class Component {
  readonly children: Component[] = [];
  isClosed = false;
  /** The first line that was neither a property nor part of a text. */
  strayLine: string | undefined;
  private readonly properties = new Map<string, Property[]>();

  constructor(
    readonly name: string,
    readonly line: number,
  ) {}

  /** Gives the copy that it keeps, if it keeps one. */
  add({ name, parameters, value }: Property): Property | null {
    const others = this.properties.get(name);
    if (others && !repeatable.test(name) && (this.one(name) || !value.trim())) return null;
    const kept = lengthy.test(name) ? value : value.slice(0, MAX_SHORT_VALUE);
    const property = detached({ name, parameters, value: kept });
    if (others) others.push(property);
    else this.properties.set(property.name, [property]);
    return property;
  }

  all(name: string): Property[] {
    return this.properties.get(name) ?? [];
  }

  /** The first that has a value. */
  one(name: string): Property | undefined {
    return this.all(name).find(({ value }) => value.trim());
  }

  /** Undefined if the property is absent, which is not the same as empty. */
  text(name: string): string | undefined {
    const property = this.one(name) ?? this.all(name)[0];
    return property && textOf(property).trim();
  }
}
