export const uploadPath = (id: string) => `/api/uploads/${id}`;
export const socialImagePath = (slug: string) => `/covers/${slug}.jpg`;
