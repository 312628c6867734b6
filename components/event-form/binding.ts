import type { ChangeEvent } from 'react';

type KeysOf<T, Value> = { [K in keyof T]-?: T[K] extends Value ? K : never }[keyof T] & string;
type Control = HTMLInputElement | HTMLTextAreaElement | HTMLSelectElement;

/** Connects controls to an object in state. `prefix` makes their names match the API's errors. */
export function bind<T>(values: T, change: (changes: Partial<T>) => void, prefix = '') {
  return {
    values,
    change,
    text: (key: KeysOf<T, string>) => ({
      name: prefix + key,
      value: values[key] as string,
      onChange: (event: ChangeEvent<Control>) =>
        change({ [key]: event.target.value } as Partial<T>),
    }),
    tick: (key: KeysOf<T, boolean>) => ({
      name: prefix + key,
      checked: values[key] as boolean,
      onChange: (event: ChangeEvent<HTMLInputElement>) =>
        change({ [key]: event.target.checked } as Partial<T>),
    }),
  };
}
export type Binding<T> = ReturnType<typeof bind<T>>;
