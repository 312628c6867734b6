import { PartyFields } from '@/components/registrations/party-fields';
import { Button } from '@/components/ui/button';
import { Input } from '@/components/ui/fields';
import { Form, Submit } from '@/components/ui/form';
import { Pair, Row } from '@/components/ui/structure';
import type { RegistrationFormData } from '@/lib/features/registrations/availability';
import type { Attendee } from '@/lib/features/registrations/public-registration';
import { useMessages } from '@/lib/platform/i18n/hooks';
import styles from './attendees.module.scss';

interface Props {
  api: string;
  attendee: Attendee;
  form: RegistrationFormData;
  onSave(): Promise<unknown>;
  onClose(): void;
}

export function ChangeAttendee({ api, attendee, form, onSave, onClose }: Props) {
  const t = useMessages('attendees');
  const common = useMessages('form');
  return (
    <li>
      <div className={styles.change}>
        <Form action={api} method="PATCH" onDone={() => onSave().then(onClose)}>
          <Pair>
            <Input
              name="name"
              label={common('name')}
              hint={attendee.email}
              defaultValue={attendee.name}
              autoComplete="off"
              autoFocus
              required
            />
            <PartyFields form={form} held={attendee} byStaff />
          </Pair>
          <Row>
            <Submit small>{t('changeSave')}</Submit>
            <Button variant="quiet" small onClick={onClose}>
              {t('changeClose')}
            </Button>
          </Row>
        </Form>
      </div>
    </li>
  );
}
