import type { ComponentProps, ReactNode } from 'react';
import { addressOf, goTo, type Place } from './place.ts';

/** Moves within the dashboard without loading the page again, so that Verify goes on. */
export function PlaceLink({ to, ...props }: { to: Place } & ComponentProps<'a'>): ReactNode {
  return (
    <a
      {...props}
      href={addressOf(to)}
      onClick={(event) => {
        if (event.ctrlKey || event.metaKey || event.shiftKey || event.altKey) return;
        event.preventDefault();
        goTo(to);
        scrollTo(0, 0);
      }}
    />
  );
}
