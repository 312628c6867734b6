import jsQR from 'jsqr';
import { useEffect, useEffectEvent, useRef, useState } from 'react';
import { Notice } from '@/components/ui/notice';
import { useMessages } from '@/lib/platform/i18n/hooks';
import styles from './door.module.scss';

const FRAME_EVERY_MS = 150;
const FRAME_WIDTH = 640;
/** A code counts again only after it has been out of view for this long. */
const SAME_CODE_MS = 2500;

function readFrame(video: HTMLVideoElement, canvas: HTMLCanvasElement): string | undefined {
  const context = canvas.getContext('2d', { willReadFrequently: true });
  if (!context || video.videoWidth === 0) return undefined;
  canvas.width = Math.min(video.videoWidth, FRAME_WIDTH);
  canvas.height = (canvas.width * video.videoHeight) / video.videoWidth;
  context.drawImage(video, 0, 0, canvas.width, canvas.height);
  const { data, width, height } = context.getImageData(0, 0, canvas.width, canvas.height);
  return jsQR(data, width, height, { inversionAttempts: 'dontInvert' })?.data;
}

export function Scanner({ onCode }: { onCode(code: string): void }) {
  const t = useMessages('door');
  const video = useRef<HTMLVideoElement>(null);
  const [failed, setFailed] = useState(false);
  const found = useEffectEvent(onCode);

  useEffect(() => {
    // Browsers offer no `mediaDevices` at all on a page that is not served over HTTPS.
    const opening = (async () =>
      navigator.mediaDevices.getUserMedia({ video: { facingMode: 'environment' } }))();
    opening.then(
      (stream) => video.current && (video.current.srcObject = stream),
      () => setFailed(true),
    );

    const canvas = document.createElement('canvas');
    let last = { code: '', seenAt: 0 };
    const timer = setInterval(() => {
      const code = video.current && readFrame(video.current, canvas);
      if (!code) return;
      if (code !== last.code || Date.now() - last.seenAt > SAME_CODE_MS) found(code);
      last = { code, seenAt: Date.now() };
    }, FRAME_EVERY_MS);

    return () => {
      clearInterval(timer);
      opening.then(
        (stream) => stream.getTracks().forEach((track) => track.stop()),
        () => {},
      );
    };
  }, []);

  if (failed)
    return (
      <Notice tone="warning" role="alert">
        {t('noCamera')}
      </Notice>
    );
  return (
    <video
      ref={video}
      className={styles.camera}
      aria-label={t('camera')}
      autoPlay
      muted
      playsInline
    />
  );
}
