export const importPath = (id: string) => `/dashboard/import/${id}`;
export const importApi = (id: string) => `/api/imports/${id}`;
