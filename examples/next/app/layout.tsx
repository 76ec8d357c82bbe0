import type { Metadata } from 'next';
import Link from 'next/link';
import type { ReactNode } from 'react';
import { guard } from '@/lib/auth';
import './style.css';

export const metadata: Metadata = { title: 'Notes', referrer: 'strict-origin', icons: 'data:,' };

export default async function Layout({ children }: { children: ReactNode }) {
  const login = await guard.current();
  return (
    <html lang="en">
      <body>
        <header>
          <strong>
            <Link href="/">Notes</Link>
          </strong>
          {login && (
            <form method="post" action="/auth/sign-out">
              {/* The ready pages are not part of this React app, so they get a plain link. */}
              <a href="/auth/account">{login.data.email}</a>
              <button type="submit" className="quiet">
                Sign out
              </button>
            </form>
          )}
        </header>
        <main>{children}</main>
      </body>
    </html>
  );
}
