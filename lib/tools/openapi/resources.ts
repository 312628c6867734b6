import type { Resource } from '@/lib/platform/http/resource';
import { accountsApi } from '@/lib/tools/api/accounts';
import { commentsApi } from '@/lib/tools/api/comments';
import { doorApi } from '@/lib/tools/api/door';
import { eventsApi } from '@/lib/tools/api/events';
import { feedbackApi } from '@/lib/tools/api/feedback';
import { feedsApi } from '@/lib/tools/api/feeds';
import { followersApi } from '@/lib/tools/api/followers';
import { identityApi } from '@/lib/tools/api/identity';
import { importsApi } from '@/lib/tools/api/imports';
import { mailingsApi } from '@/lib/tools/api/mailings';
import { payeesApi } from '@/lib/tools/api/payees';
import { paymentsApi } from '@/lib/tools/api/payments';
import { registrationsApi } from '@/lib/tools/api/registrations';
import { siteApi } from '@/lib/tools/api/site';
import { takingsApi } from '@/lib/tools/api/takings';
import { teamsApi } from '@/lib/tools/api/teams';
import { ticketsApi } from '@/lib/tools/api/tickets';
import { sourcesApi } from '@/lib/tools/api/sources';
import { webhooksApi } from '@/lib/tools/api/webhooks';
import { guestListApi } from '@/lib/tools/api/guest-list';

/** Every public route, in the order of the description. */
export const resources: Resource[] = [
  siteApi,
  identityApi,
  accountsApi,
  payeesApi,
  eventsApi,
  registrationsApi,
  ticketsApi,
  paymentsApi,
  takingsApi,
  guestListApi,
  doorApi,
  mailingsApi,
  feedbackApi,
  followersApi,
  teamsApi,
  commentsApi,
  importsApi,
  sourcesApi,
  webhooksApi,
  feedsApi,
].flatMap((area) => Object.values(area));
