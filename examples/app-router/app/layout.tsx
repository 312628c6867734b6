import Link from 'next/link';
import type { ReactNode } from 'react';
import { changeData } from './actions';
import './styles.css';

export const metadata = { title: 'Turnout on the App Router', icons: { icon: 'data:,' } };

export default function Layout({ children }: { children: ReactNode }) {
  return (
    <html lang="en">
      <body>
        <nav>
          <Link href="/">Cached by tag</Link>
          <Link href="/streamed">Streamed</Link>
          <form action={changeData}>
            <button>Change the data</button>
          </form>
        </nav>
        <main>{children}</main>
      </body>
    </html>
  );
}
