import type { GetServerSidePropsContext } from 'next';
import { NewEventScreen } from '@/components/event-form/new-event-screen';
import { dashboardProps } from '@/lib/screens/dashboard/dashboard-props';
import { authorise } from '@/lib/features/events/authorise';
import { canEditEvent } from '@/lib/features/events/permissions';
import { placesOf } from '@/lib/features/events/places';
import { toFullEvent } from '@/lib/features/events/public-event';
import { methodsOf } from '@/lib/features/payees/queries';
import { timeZoneNames } from '@/lib/platform/time/clock-time';

export function getServerSideProps(context: GetServerSidePropsContext) {
  return dashboardProps(context, {
    messages: ['eventForm', 'prices', 'effects'],
    async load(account) {
      // `from` names an event to duplicate.
      const { from } = context.query;
      const original = from
        ? toFullEvent((await authorise(context.req, String(from), canEditEvent)).event)
        : null;
      const payee = { methods: await methodsOf(account._id), isViewer: true };
      return { original, payee, places: await placesOf(account._id), timeZones: timeZoneNames() };
    },
  });
}

export default NewEventScreen;
