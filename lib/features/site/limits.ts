export const MAX_NAVIGATION_LINKS = 3;
export const MAX_FOOTER_LINKS = 8;
