import { useState } from 'react';
import { Button, buttonClass } from '@/components/ui/button';
import { Confirm } from '@/components/ui/confirm';
import { Disclosure } from '@/components/ui/disclosure';
import { Input, TextArea } from '@/components/ui/fields';
import { Notice } from '@/components/ui/notice';
import { SettingsForm } from '@/components/ui/settings-form';
import { Row } from '@/components/ui/structure';
import { useReload } from '@/lib/platform/browser/use-reload';
import { useMessages } from '@/lib/platform/i18n/hooks';
import { languageName, localPath } from '@/lib/platform/i18n/locales';
import { sitePageApi, sitePagePath } from '@/lib/platform/site/paths';
import type { PageEditor } from '@/lib/screens/site/page-editor';

interface Props {
  name: string;
  version: PageEditor['versions'][number];
  isFirst: boolean;
}

/** One language's version of a page. */
export function PageForm({ name, version, isFirst }: Props) {
  const { locale, isWritten, outline } = version;
  const t = useMessages('sitePages');
  const reload = useReload();
  const [text, setText] = useState(version.text);
  return (
    <Disclosure
      title={languageName(locale)}
      hint={t(isWritten ? 'published' : 'notWritten')}
      open={isFirst}
    >
      <SettingsForm
        action={sitePageApi(name)}
        method="PUT"
        toBody={({ title }) => ({ locale, title, text })}
        submitLabel={t('publish')}
        doneText={t('saved')}
      >
        <Input
          name="title"
          label={t('title')}
          hint={t('titleHint')}
          defaultValue={version.title}
          lang={locale}
          required
        />
        <TextArea
          name="text"
          label={t('text')}
          hint={t('textHint')}
          value={text}
          onChange={(event) => setText(event.target.value)}
          lang={locale}
          rows={14}
          required
        />
        {outline && (
          <>
            <Notice>{t('outlineNote')}</Notice>
            <div>
              <Button small onClick={() => setText(`${text}\n\n${outline}`.trim())}>
                {t('addOutline')}
              </Button>
            </div>
          </>
        )}
      </SettingsForm>
      {isWritten && (
        <Row>
          <a
            className={buttonClass({ small: true })}
            href={localPath(locale, sitePagePath(name))}
            target="_blank"
          >
            {t('view')}
          </a>
          <Confirm
            action={`${sitePageApi(name)}?locale=${locale}`}
            method="DELETE"
            label={t('delete')}
            warning={t('deleteWarning')}
            confirmLabel={t('deleteConfirm')}
            onDone={reload}
          />
        </Row>
      )}
    </Disclosure>
  );
}
