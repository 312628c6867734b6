import { Button } from '@/components/ui/button';
import { FileButton } from '@/components/ui/file-button';
import { Failure } from '@/components/ui/notice';
import { Note, Row } from '@/components/ui/structure';
import { MAX_PICTURE_MEGABYTES } from '@/lib/features/site/limits';
import type { PictureKind } from '@/lib/features/site/schema';
import { RequestError, send } from '@/lib/platform/browser/request';
import { useAction } from '@/lib/platform/browser/use-action';
import { useReload } from '@/lib/platform/browser/use-reload';
import { useMessages } from '@/lib/platform/i18n/hooks';
import styles from './site.module.scss';

/** It saves as soon as a file is chosen. */
export function PictureField({ kind, src }: { kind: PictureKind; src: string | null }) {
  const t = useMessages('siteSettings');
  const reload = useReload();
  const { pending, error, run } = useAction();
  const limit = { max: MAX_PICTURE_MEGABYTES };

  /** Without a file, it removes the picture. */
  const save = (file?: File) =>
    run(async () => {
      if (file && file.size > limit.max * 2 ** 20)
        throw new RequestError({ code: 'too_large', message: t('pictureTooLarge', limit) });
      await send(file ? 'PUT' : 'DELETE', `/api/site/pictures/${kind}`, file).then(reload);
    });

  return (
    <div className={styles.picture} role="group" aria-label={t(kind)}>
      <strong>{t(kind)}</strong>
      {/* eslint-disable-next-line @next/next/no-img-element -- it is stored at its size */}
      {src && <img src={src} alt={t(kind)} />}
      <Note>
        {t(`${kind}Hint`)} {t('pictureFormats', limit)}
      </Note>
      <Row>
        <FileButton
          accept="image/svg+xml,image/png,image/jpeg,image/webp"
          pending={pending}
          onChoose={save}
        >
          {t(src ? 'replacePicture' : 'choosePicture')}
        </FileButton>
        {src && (
          <Button small variant="quiet" onClick={() => save()}>
            {t('remove')}
          </Button>
        )}
      </Row>
      <Failure>{error?.message}</Failure>
    </div>
  );
}
