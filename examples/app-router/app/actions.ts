'use server';

import { updateTag } from 'next/cache';
import { store } from './store';

/** A Server Action: it takes the place of an API route, and the tag that of `res.revalidate`. */
export async function changeData() {
  store.version += 1;
  updateTag('events');
}
