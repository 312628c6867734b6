import { catalogue } from '@/lib/platform/i18n/catalogue';

export const statuses = catalogue({
  en: {
    confirmed: 'Confirmed',
    waitlisted: 'Waitlisted',
    pending: 'Pending',
    cancelled: 'Cancelled',
    declined: 'Declined',
  },
  de: {
    confirmed: 'Bestätigt',
    waitlisted: 'Warteliste',
    pending: 'Ausstehend',
    cancelled: 'Storniert',
    declined: 'Abgelehnt',
  },
});
