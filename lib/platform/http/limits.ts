/** A field that people never see, and that programs which fill in every field give a value. */
export const HONEYPOT_FIELD = 'subject_line';

/** The longest name that a person can give on any form. */
export const MAX_NAME = 100;

/** Carries the `Idempotency-Key` of a form that is sent again without JavaScript. */
export const IDEMPOTENCY_FIELD = '_key';
