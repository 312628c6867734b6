import { ContactScreen } from '@/components/contact/contact-screen';
import { contact } from '@/data/messages/contact';
import { form } from '@/data/messages/form';
import { layout } from '@/data/messages/layout';

// Automatically static: it has no data function, so it imports its messages.
export default function ContactPage() {
  return <ContactScreen />;
}

ContactPage.catalogues = { layout, form, contact };
