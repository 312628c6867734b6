import { useEffect, useState } from 'react';
import useSWR from 'swr';
import { probe, type Probe } from '@/lib/platform/browser/probe';
import { getJson, type RequestError } from '@/lib/platform/browser/request';
import { useLocale } from '@/lib/platform/i18n/hooks';
import { localPath, type Locale } from '@/lib/platform/i18n/locales';
import { FAULT_ROUNDS, FAULT_SECONDS, TIMELINE_ROUNDS, type Fault } from '@/lib/screens/lab/limits';
import {
  fetchesList,
  snapshotApi,
  specimenPath,
  strategies,
  VERSION_API,
  type Strategy,
} from '@/lib/screens/lab/paths';
import type { LabState } from '@/lib/screens/lab/version';

const ROUNDS_BEFORE_A_CHANGE = 3;

/** The version in the database and any fault of the source, whatever the page itself shows. */
export function useLabState() {
  const { data, error, mutate } = useSWR<LabState, RequestError>(VERSION_API, getJson);
  useEffect(() => {
    if (!data?.fault) return;
    const timer = setTimeout(() => mutate(), data.fault.msLeft);
    return () => clearTimeout(timer);
  }, [data, mutate]);
  return { data, error };
}

/** One change of the data, and what has been done to the source with it. */
export interface Run {
  version: number;
  fault?: Fault;
  /** When the fault began, by `performance.now()`. The change itself may have had to wait. */
  startedAt?: number;
}

export interface Visit extends Probe {
  strategy: Strategy;
  /** Since the change. */
  seconds: number;
  /** The version that a visitor ends up seeing, once any script has run. Null for an error. */
  shown: number | null;
  /** Until the answer that holds the first list has arrived. Null if none does. */
  visibleMs: number | null;
  duringFault: boolean;
}

async function visit(strategy: Strategy, locale: Locale, run: Run | null, since: number) {
  const started = performance.now();
  const page = await probe(localPath(locale, specimenPath(strategy)));
  const pageMs = performance.now() - started;
  // The browser would make a request wait for another one to the same address.
  const list = `${snapshotApi(locale)}&for=${strategy}`;
  const fetched = fetchesList(strategy)
    ? await getJson<{ version: number }>(list).catch((error: RequestError) => {
        if (error.body?.code !== 'lab_source_failed') throw error;
      })
    : null;
  const ended = performance.now();
  return {
    ...page,
    strategy,
    seconds: (ended - since) / 1000,
    shown: fetched?.version ?? page.version,
    visibleMs: page.version ? pageMs : fetched ? ended - started : null,
    duringFault: !!run?.fault && started < (run.startedAt ?? since) + FAULT_SECONDS * 1000,
  } satisfies Visit;
}

export const roundsOf = (run: Run | null) =>
  run ? (run.fault ? FAULT_ROUNDS : TIMELINE_ROUNDS) : ROUNDS_BEFORE_A_CHANGE;

/** Visits each specimen in rounds: briefly at first, and for a whole timeline with each new `run`. */
export function useVisits(run: Run | null) {
  const locale = useLocale();
  const [visits, setVisits] = useState<(Visit & { run: Run | null })[]>([]);
  const [ended, setEnded] = useState<{ run: Run | null; failed: boolean }>();

  useEffect(() => {
    let stopped = false;
    const since = performance.now();

    async function visitAll(round: number): Promise<Visit[]> {
      // A slow source would hold up every visit behind the first that waits for it.
      if (run?.fault) return Promise.all(strategies.map((name) => visit(name, locale, run, since)));
      // Otherwise one at a time, so that none slows another. Whoever goes first has an advantage.
      const first = round % strategies.length;
      const seen: Visit[] = [];
      for (const name of [...strategies.slice(first), ...strategies.slice(0, first)])
        if (!stopped) seen.push(await visit(name, locale, run, since));
      return seen;
    }

    async function watch() {
      for (let round = 0; round < roundsOf(run); round++) {
        // The first visits wait for this page to finish loading, which would slow them down.
        const due = since + (run ? round : round + 0.5) * (run?.fault ? 2000 : 1000);
        await new Promise((resolve) => setTimeout(resolve, due - performance.now()));
        if (stopped) return;
        const seen = await visitAll(round);
        // Drawn once a round: drawing in between would show up in the times.
        setVisits((earlier) => [...earlier, ...seen.map((one) => ({ ...one, run }))]);
      }
    }
    const end = (failed: boolean) => () => stopped || setEnded({ run, failed });
    watch().then(end(false), end(true));
    return () => void (stopped = true);
  }, [run, locale]);

  const hasEnded = ended?.run === run;
  const sinceChange = visits.filter((seen) => run && seen.run === run);
  return {
    sinceChange,
    /** What the figures are taken from: the time of the fault, or else all of a healthy source. */
    measured: run?.fault
      ? sinceChange.filter(({ duringFault }) => duringFault)
      : visits.filter((seen) => !seen.run?.fault),
    isWatching: !hasEnded,
    failed: hasEnded && ended.failed,
  };
}
