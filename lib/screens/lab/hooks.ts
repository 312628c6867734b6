import { useEffect, useState } from 'react';
import useSWR from 'swr';
import { probe, type Probe } from '@/lib/platform/browser/probe';
import { getJson, type RequestError } from '@/lib/platform/browser/request';
import { useLocale } from '@/lib/platform/i18n/hooks';
import { localPath, type Locale } from '@/lib/platform/i18n/locales';
import { TIMELINE_ROUNDS } from '@/lib/screens/lab/limits';
import {
  fetchesList,
  snapshotApi,
  specimenPath,
  strategies,
  VERSION_API,
  type Strategy,
} from '@/lib/screens/lab/paths';

const ROUND_MS = 1000;
const ROUNDS_BEFORE_A_CHANGE = 3;

/** The version in the database, whatever the page itself shows. */
export function useCurrentVersion() {
  const { data, error } = useSWR<{ version: number }, RequestError>(VERSION_API, getJson);
  return { current: data?.version, error };
}

export interface Visit extends Probe {
  strategy: Strategy;
  /** Since the change. */
  seconds: number;
  /** The version that a visitor ends up seeing, once any script has run. */
  shown: number | null;
}

async function visit(strategy: Strategy, locale: Locale, since: number): Promise<Visit> {
  const page = await probe(localPath(locale, specimenPath(strategy)));
  const fetched = fetchesList(strategy)
    ? await getJson<{ version: number }>(snapshotApi(locale))
    : page;
  return { ...page, strategy, shown: fetched.version, seconds: (performance.now() - since) / 1000 };
}

/**
 * Visits each specimen once a second: briefly at first, and for a whole timeline whenever `target`,
 * the version after a change, is new. One at a time, so that no request waits for another.
 */
export function useVisits(target: number | null) {
  const locale = useLocale();
  const [visits, setVisits] = useState<(Visit & { target: number | null })[]>([]);
  const [ended, setEnded] = useState<{ target: number | null; failed: boolean }>();

  useEffect(() => {
    let stopped = false;
    async function watch() {
      const since = performance.now();
      for (let round = 0; round < (target ? TIMELINE_ROUNDS : ROUNDS_BEFORE_A_CHANGE); round++) {
        // The first visits wait for this page to finish loading, which would slow them down.
        const wait = since + (target ? round : round + 0.5) * ROUND_MS - performance.now();
        await new Promise((resolve) => setTimeout(resolve, wait));
        const seen: Visit[] = [];
        // Whoever goes first has an advantage, so they take turns.
        const first = round % strategies.length;
        for (const strategy of [...strategies.slice(first), ...strategies.slice(0, first)]) {
          if (stopped) return;
          seen.push(await visit(strategy, locale, since));
        }
        // Drawn once a round: drawing in between would show up in the times.
        setVisits((earlier) => [...earlier, ...seen.map((one) => ({ ...one, target }))]);
      }
    }
    const end = (failed: boolean) => () => stopped || setEnded({ target, failed });
    watch().then(end(false), end(true));
    return () => void (stopped = true);
  }, [target, locale]);

  const hasEnded = ended?.target === target;
  return {
    all: visits,
    sinceChange: visits.filter((seen) => target && seen.target === target),
    isWatching: !hasEnded,
    failed: hasEnded && ended.failed,
  };
}
