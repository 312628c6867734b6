import { useAnswerLine } from '@/components/registrations/use-answer-line';
import { Section } from '@/components/ui/structure';
import { useMessages } from '@/lib/platform/i18n/hooks';
import type { TicketPage } from '@/lib/screens/tickets/ticket-page';

/** The answers that cannot be changed: those to earlier questions, or all once the ticket is closed. */
export function GivenAnswers({
  attendee: { answers, asked },
  answers: current,
  isOpen,
}: TicketPage) {
  const t = useMessages('ticket');
  const line = useAnswerLine();
  const fixed = Object.entries(answers).filter(([id]) => !isOpen || !Object.hasOwn(current, id));
  if (fixed.length === 0) return null;
  return (
    <Section
      card
      title={t(isOpen ? 'earlier' : 'answers')}
      lead={isOpen ? t('earlierLead') : undefined}
    >
      <div>
        {fixed.map(([id, answer]) => (
          <p key={id}>{line(asked[id] ?? id, answer)}</p>
        ))}
      </div>
    </Section>
  );
}
