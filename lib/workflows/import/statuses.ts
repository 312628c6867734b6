import type { EventInput } from '@/lib/features/events/schema';
import { oneOf } from './fold';

export const cancelledWords =
  'cancelled, canceled, called off, abgesagt, storniert, entfällt, fällt aus, annulé, annulée, ' +
  'cancelado, cancelada, anulado, anulada, suspendido, suspendida, annullato, annullata, ' +
  'cancellato, cancellata, geannuleerd, afgelast, gecanceld, vervallen, vervalt';

const saysCancelled = oneOf(cancelledWords);

const saysPublished = oneOf(
  ', 1, publish, published, public, live, confirmed, scheduled, active, tentative, veröffentlicht, ' +
    'bestätigt, geplant, aktiv, publié, publiée, confirmé, confirmée, actif, prévu, publicado, ' +
    'publicada, confirmado, confirmada, activo, ativo, programado, agendado, pubblicato, ' +
    'confermato, attivo, programmato, gepubliceerd, bevestigd, actief, gepland',
);

const saysDraft = oneOf(
  '0, draft, pending, private, future, trash, entwurf, privat, brouillon, privé, borrador, ' +
    'privado, bozza, privato, rascunho, concept',
);

/** Null for a word that is not understood. */
export function statusCalled(word: string): EventInput['status'] | null {
  if (saysCancelled(word)) return 'cancelled';
  if (saysPublished(word)) return 'published';
  return saysDraft(word) ? 'draft' : null;
}

/** "CANCELED: Quiz", "Quiz (abgesagt)" or "CANCELLED Quiz", but not "Cancelled plans". */
export function announcesCancellation(text: string): boolean {
  const parts = text.slice(0, 300).split(/[:()[\]*!|–—]|\s-|-\s/);
  const said = parts.filter((part) => /\p{L}/u.test(part));
  const shouted = /^\W*(\p{Lu}{4,}) .*\p{Ll}|\p{Ll}\W* (\p{Lu}{4,})\W*$/u.exec(text.slice(0, 300));
  const places = [said[0], said.at(-1), shouted?.[1], shouted?.[2]];
  return places.some((word) => word && saysCancelled(word));
}
