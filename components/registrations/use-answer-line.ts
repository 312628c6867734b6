import type { Answer } from '@/lib/features/registrations/schema';
import { useMessages } from '@/lib/platform/i18n/hooks';

/** Puts an answer into words, after the question as it read when it was answered. */
export function useAnswerLine() {
  const t = useMessages('registration');
  return (label: string, answer: Answer) =>
    t(/[?!.:]$/.test(label) ? 'answerToSentence' : 'answer', {
      label,
      answer: typeof answer === 'boolean' ? t(answer ? 'yes' : 'no') : [answer].flat().join(', '),
    });
}
