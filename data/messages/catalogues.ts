import { account } from './account';
import { accountMail } from './account-mail';
import { accountSettings } from './account-settings';
import { admin } from './admin';
import { attendeeExport } from './attendee-export';
import { attendees } from './attendees';
import { browse } from './browse';
import { calendar } from './calendar';
import { comments } from './comments';
import { contact } from './contact';
import { dashboard } from './dashboard';
import { door } from './door';
import { errors } from './errors';
import { event } from './event';
import { eventForm } from './event-form';
import { feeds } from './feeds';
import { findTickets } from './find-tickets';
import { form } from './form';
import { guides } from './guides';
import { home } from './home';
import { importProblems } from './import-problems';
import { importing } from './importing';
import { lab } from './lab';
import { labErrors } from './lab-errors';
import { labReport } from './lab-report';
import { labSpecimen } from './lab-specimen';
import { layout } from './layout';
import { list } from './list';
import { mailings } from './mailings';
import { moderation } from './moderation';
import { newsletter } from './newsletter';
import { newsletterMail } from './newsletter-mail';
import { notices } from './notices';
import { overview } from './overview';
import { problems } from './problems';
import { registration } from './registration';
import { retry } from './retry';
import { search } from './search';
import { statuses } from './statuses';
import { subscription } from './subscription';
import { team } from './team';
import { ticket } from './ticket';
import { ticketMail } from './ticket-mail';

/** Every namespace. The German is model-translated. */
export const catalogues = {
  account,
  accountMail,
  accountSettings,
  admin,
  attendeeExport,
  attendees,
  browse,
  calendar,
  comments,
  contact,
  dashboard,
  door,
  event,
  eventForm,
  feeds,
  findTickets,
  form,
  guides,
  home,
  importing,
  lab,
  labReport,
  labSpecimen,
  layout,
  list,
  mailings,
  moderation,
  newsletter,
  newsletterMail,
  notices,
  overview,
  problems,
  registration,
  retry,
  search,
  statuses,
  subscription,
  team,
  ticket,
  ticketMail,
  errors: {
    en: { ...errors.en, ...importProblems.en, ...labErrors.en },
    de: { ...errors.de, ...importProblems.de, ...labErrors.de },
  },
};
