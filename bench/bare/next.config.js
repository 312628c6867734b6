const path = require('node:path');

module.exports = {
  serverExternalPackages: ['@photostructure/sqlite'],
  turbopack: { root: path.parse(__dirname).root },
};
