// Without this file Next would use the site's, from the folder above, and start its jobs here.
export function register() {}
