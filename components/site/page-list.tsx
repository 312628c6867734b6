import { useRouter } from 'next/router';
import { ButtonLink } from '@/components/ui/button';
import { Disclosure } from '@/components/ui/disclosure';
import { Input } from '@/components/ui/fields';
import { Form, Submit } from '@/components/ui/form';
import { RowItem, Rows } from '@/components/ui/rows';
import { PAGE_NAME } from '@/lib/features/site/limits';
import { useMessages } from '@/lib/platform/i18n/hooks';
import { languageName } from '@/lib/platform/i18n/locales';
import { editSitePagePath, isLegalPage, LEGAL_PAGES } from '@/lib/platform/site/paths';
import type { SiteSettings } from '@/lib/screens/site/settings-page';

export function PageList({ pages }: Pick<SiteSettings, 'pages'>) {
  const t = useMessages('sitePages');
  const router = useRouter();
  const rows = [
    ...LEGAL_PAGES.map(
      (name) => pages.find((page) => page.name === name) ?? { name, title: t(name), locales: [] },
    ),
    ...pages.filter(({ name }) => !isLegalPage(name)),
  ];
  return (
    <Disclosure id="pages" title={t('pages')} hint={t('pagesHint')}>
      <Rows label={t('pages')}>
        {rows.map(({ name, title, locales }) => (
          <RowItem
            key={name}
            title={title}
            lines={[locales.map(languageName).join(' · ') || t('notWritten')]}
          >
            <ButtonLink href={editSitePagePath(name)} small>
              {t(locales.length > 0 ? 'edit' : 'write')}
            </ButtonLink>
          </RowItem>
        ))}
      </Rows>
      <Form
        action="/dashboard/admin"
        onSubmit={({ fields }) => router.push(editSitePagePath(fields.page ?? ''))}
      >
        <Input
          name="page"
          label={t('another')}
          hint={t('anotherHint')}
          pattern={PAGE_NAME}
          autoCapitalize="none"
          required
        />
        <div>
          <Submit variant="secondary">{t('addPage')}</Submit>
        </div>
      </Form>
    </Disclosure>
  );
}
