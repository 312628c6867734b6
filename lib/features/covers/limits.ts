export const MAX_UPLOAD_MEGABYTES = 15;
export const MAX_MEGAPIXELS = 50;
