import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';

const lib = path.join(import.meta.dirname, '..', '..', 'lib');

/** Such as `features/events`, from a path inside lib/. */
const folderOf = (file) => file.split(/[/\\]/).slice(0, 2).join('/');

/** For each folder, the other folders that its source imports. Imports of types count too. */
function readImports() {
  const imports = new Map();
  for (const file of readdirSync(lib, { recursive: true })) {
    if (!/(?<!\.test)\.(tsx?|js)$/.test(file)) continue;
    const targets = imports.get(folderOf(file)) ?? new Set();
    for (const [, target] of readFileSync(path.join(lib, file), 'utf8').matchAll(
      /'@\/lib\/(.+?)'/g,
    ))
      targets.add(folderOf(target));
    imports.set(folderOf(file), targets);
  }
  return imports;
}

/** The shortest chain of imports from one folder to another, or null. */
function chainBetween(imports, from, to) {
  // A Map's iterator also visits what is added on the way, which makes this a breadth-first search.
  const chains = new Map([[from, [from]]]);
  for (const [folder, chain] of chains)
    for (const next of imports.get(folder) ?? [])
      if (!chains.has(next)) chains.set(next, [...chain, next]);
  return chains.get(to) ?? null;
}

let known = { readAt: 0 };

/** An ESLint rule. `import/no-cycle` sees cycles between files only, not between their folders. */
export const noFolderCycle = {
  create(context) {
    // An editor keeps ESLint running while the files change.
    if (Date.now() - known.readAt > 5000) known = { imports: readImports(), readAt: Date.now() };
    const own = folderOf(path.relative(lib, context.filename));
    return {
      'Literal[value=/^@\\u002Flib\\u002F/]'(node) {
        const target = folderOf(node.value.slice('@/lib/'.length));
        const chain = target !== own && chainBetween(known.imports, target, own);
        if (chain) context.report({ node, message: `A cycle: ${[own, ...chain].join(' → ')}.` });
      },
    };
  },
};
