import type { GetServerSidePropsContext } from 'next';
import { NewEventScreen } from '@/components/event-form/new-event-screen';
import { dashboardProps } from '@/lib/screens/dashboard/dashboard-props';
import { authorise } from '@/lib/features/events/authorise';
import { canEditEvent } from '@/lib/features/events/permissions';
import { toFullEvent } from '@/lib/features/events/public-event';
import { timeZoneNames } from '@/lib/platform/time/clock-time';

export function getServerSideProps(context: GetServerSidePropsContext) {
  return dashboardProps(context, {
    messages: ['eventForm', 'effects'],
    async load() {
      // `from` names an event to duplicate.
      const { from } = context.query;
      const original = from
        ? toFullEvent((await authorise(context.req, String(from), canEditEvent)).event)
        : null;
      return { original, timeZones: timeZoneNames() };
    },
  });
}

export default NewEventScreen;
