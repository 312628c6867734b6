import Image from 'next/image';
import { useContext, useState, type DragEvent } from 'react';
import { Button } from '@/components/ui/button';
import { Input } from '@/components/ui/fields';
import { FileButton } from '@/components/ui/file-button';
import { FormContext } from '@/components/ui/form';
import { Failure } from '@/components/ui/notice';
import { Note, Row } from '@/components/ui/structure';
import { RequestError, send } from '@/lib/platform/browser/request';
import { useAction } from '@/lib/platform/browser/use-action';
import { MAX_UPLOAD_MEGABYTES } from '@/lib/features/covers/limits';
import { uploadPath } from '@/lib/features/covers/paths';
import { useMessages } from '@/lib/platform/i18n/hooks';
import type { Binding } from './binding';
import styles from './event-form.module.scss';
import type { Values } from './values';

export function CoverField({ form: { values, change } }: { form: Binding<Values> }) {
  const { cover } = values;
  const t = useMessages('eventForm');
  const { pending, error, run } = useAction();
  const [isOver, setIsOver] = useState(false);
  const problem = useContext(FormContext).error?.fields?.['cover.id'] ?? error?.message;
  const limit = { max: MAX_UPLOAD_MEGABYTES };

  function upload(file?: File) {
    if (!file) return;
    void run(async () => {
      // The server would refuse it too, but only after a phone had begun to send it.
      if (file.size > limit.max * 2 ** 20)
        throw new RequestError({ code: 'too_large', message: t('coverTooLarge', limit) });
      const { upload } = await send<{ upload: { id: string } }>('POST', '/api/uploads', file);
      change({ cover: { id: upload.id, alt: '' } });
    });
  }

  function drag(event: DragEvent) {
    event.preventDefault();
    setIsOver(event.type === 'dragover');
    if (event.type === 'drop') upload(event.dataTransfer.files[0]);
  }

  return (
    <>
      <div
        className={styles.drop}
        data-over={isOver}
        onDragOver={drag}
        onDragLeave={drag}
        onDrop={drag}
      >
        {cover && <Image src={uploadPath(cover.id)} alt={cover.alt} width={384} height={192} />}
        <Row>
          <FileButton
            accept="image/jpeg,image/png,image/webp,image/avif"
            pending={pending}
            onChoose={upload}
          >
            {t(pending ? 'coverUploading' : cover ? 'coverReplace' : 'coverChoose')}
          </FileButton>
          {cover && (
            <Button small variant="quiet" onClick={() => change({ cover: null })}>
              {t('remove')}
            </Button>
          )}
        </Row>
        <Note>{t('coverHint', limit)}</Note>
      </div>
      <Failure>{problem}</Failure>
      {cover && (
        <Input
          name="cover.alt"
          value={cover.alt}
          onChange={(event) => change({ cover: { ...cover, alt: event.target.value } })}
          label={t('coverAlt')}
          hint={t('coverAltHint')}
          optional
        />
      )}
    </>
  );
}
