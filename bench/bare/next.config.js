const path = require('node:path');

module.exports = {
  serverExternalPackages: ['@photostructure/sqlite'],
  turbopack: { root: path.join(__dirname, '..', '..') },
};
