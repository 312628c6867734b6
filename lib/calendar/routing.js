// Read by next.config.js, so it is plain JavaScript.

/** The public addresses of the feeds. */
exports.feedRewrites = /** @type {{ source: string, destination: string }[]} */ ([]);
