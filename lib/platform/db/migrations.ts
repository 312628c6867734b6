import type { Engine } from './engine';
import { exemptFromMailRules } from './upgrades/mail-rules';
import { punycodeAddressKeys } from './upgrades/address-keys';
import { addTicketMailOptions, completeRegistrations } from './upgrades/registrations';
import { addPrices } from './upgrades/prices';
import { addAdmission } from './upgrades/admission';
import { addAudienceOptions, markAnnounced } from './upgrades/audience';
import { indexForFinding } from './upgrades/finding';

/** Must be safe to run again, because a crash can interrupt it. */
export type Migration = (engine: Engine) => Promise<void>;

/** Entry 0 turns format 1 into format 2, and so on. Only ever append. */
export const migrations: Migration[] = [
  async (engine) => {
    await punycodeAddressKeys(engine);
    await completeRegistrations(engine);
    await addTicketMailOptions(engine);
    await addAdmission(engine);
    await addPrices(engine);
    await exemptFromMailRules(engine);
    await addAudienceOptions(engine);
    await markAnnounced(engine);
    await indexForFinding(engine);
  },
];
