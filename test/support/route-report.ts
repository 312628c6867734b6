import { nothingBuilt } from '@/lib/tools/report/schema';

export const routeReport = (route: string, fields = {}) => ({
  route,
  strategy: 'ssr',
  ...nothingBuilt,
  firstLoadJs: 100_000,
  ...fields,
});
