const path = require('node:path');

/** @type {import('next').NextConfig} */
module.exports = {
  cacheComponents: true,
  partialPrefetching: true,
  // The packages and the list of events are the site's.
  turbopack: { root: path.join(__dirname, '..', '..') },
};
