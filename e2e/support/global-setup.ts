import { fastestFolder, hasMongod, mongodAdvice, startMongod } from '@/test/support/mongod';
import { Site } from './site';

export default async function globalSetup() {
  // The first start builds, if that is needed. Every test then shares the build.
  await (await new Site().start()).remove();

  if (!hasMongod() && !process.env.CI) return console.warn(`Skipping MongoDB. ${mongodAdvice}`);
  const mongod = await startMongod([], fastestFolder());
  process.env.E2E_MONGODB_URI = mongod.uri;
  return mongod.remove;
}
