/** What `/_next/image` has made of uploads. */
export const RESIZED_COVERS = 'covers';
