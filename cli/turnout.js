#!/usr/bin/env node
const path = require('node:path');

require('./install.js').installWhatIsMissing();
const root = require('./working-copy.js').workingCopyOf(path.join(__dirname, '..'));

process.env.TURNOUT_ROOT = root;
process.env.TSX_TSCONFIG_PATH = path.join(root, 'tsconfig.json');
process.env.NEXT_TELEMETRY_DISABLED ??= '1';
require(path.join(root, 'lib', 'platform', 'i18n', 'compile.js')).compileMessages();
// tsx turns source maps on, and Node would then keep those of all of Next in memory: about 30 MB.
const { sourceMapsEnabled } = process;
require('tsx/cjs/api').register();
process.setSourceMapsEnabled(sourceMapsEnabled);
require(path.join(root, 'cli', 'main'));
