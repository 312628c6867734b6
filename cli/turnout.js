#!/usr/bin/env node
const path = require('node:path');

const root = path.join(__dirname, '..');
require('./install.js').installWhatIsMissing();

process.env.TURNOUT_ROOT = root;
process.env.TSX_TSCONFIG_PATH = path.join(root, 'tsconfig.json');
process.env.NEXT_TELEMETRY_DISABLED ??= '1';
require('tsx/cjs/api').register();
require('./main');
