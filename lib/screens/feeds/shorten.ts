import type { EventDocument } from '@/lib/features/events/schema';
import { feedLimits } from './limits';

/**
 * One series can give a feed a thousand copies of the longest description. The function returned
 * lets long ones through until they add up to `room` characters, and shortens those that follow.
 */
export function shortenerWithin(room: number) {
  return (event: EventDocument): EventDocument => {
    const { description } = event;
    if (!description || description.length <= feedLimits.shortDescription) return event;
    if ((room -= description.length) >= 0) return event;
    const beginning = description.slice(0, feedLimits.shortDescription).toWellFormed();
    return { ...event, description: `${beginning}…` };
  };
}
