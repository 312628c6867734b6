import { account } from './account';
import { browse } from './browse';
import { calendar } from './calendar';
import { comments } from './comments';
import { contact } from './contact';
import { dashboard } from './dashboard';
import { errors } from './errors';
import { event } from './event';
import { eventForm } from './event-form';
import { feeds } from './feeds';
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
import { newsletter } from './newsletter';
import { notices } from './notices';
import { overview } from './overview';
import { problems } from './problems';
import { registration } from './registration';
import { retry } from './retry';
import { search } from './search';
import { statuses } from './statuses';
import { ticket } from './ticket';

/** Every namespace. The German is model-translated. */
export const catalogues = {
  account,
  browse,
  calendar,
  comments,
  contact,
  dashboard,
  event,
  eventForm,
  feeds,
  form,
  guides,
  home,
  importing,
  lab,
  labReport,
  labSpecimen,
  layout,
  list,
  newsletter,
  notices,
  overview,
  problems,
  registration,
  retry,
  search,
  statuses,
  ticket,
  errors: {
    en: { ...errors.en, ...importProblems.en, ...labErrors.en },
    de: { ...errors.de, ...importProblems.de, ...labErrors.de },
  },
};
