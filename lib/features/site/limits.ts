export const MAX_NAVIGATION_LINKS = 3;
export const MAX_FOOTER_LINKS = 8;
export const MAX_PAGES = 20;
export const MAX_PAGE_TEXT = 50_000;
export const MAX_PICTURE_MEGABYTES = 2;

/** A pattern, for the server and for the form. */
export const PAGE_NAME = '[a-z0-9][a-z0-9\\-]{0,39}';
