import { ContactScreen } from '@/components/contact/contact-screen';
import { contact } from '@/.messages/contact';
import { form } from '@/.messages/form';
import { layout } from '@/.messages/layout';
import { importMessages } from '@/lib/platform/browser/import-messages';

// Automatically static: it has no data function, so it imports its messages.
export default function ContactPage() {
  return <ContactScreen />;
}

ContactPage.messages = importMessages({ layout, form, contact });
