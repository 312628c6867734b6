export const uploadPath = (id: string) => `/api/uploads/${id}`;

/** Without a language, the date is written in the site's own. */
export const socialImagePath = (slug: string, locale?: string) =>
  `/covers/${slug}${locale ? `.${locale}` : ''}.jpg`;
