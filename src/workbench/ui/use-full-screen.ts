import { useEffect, useState, type RefObject } from 'react';

/** Everything outside `element` that is not inert yet, but for alerts such as full storage. */
function surroundings(element: HTMLElement): HTMLElement[] {
  const parent = element.parentElement;
  if (!parent || element === document.body) return [];
  const siblings = [...parent.children].filter(
    (child): child is HTMLElement =>
      child !== element && child instanceof HTMLElement && !child.matches('[inert], [role=alert]'),
  );
  return [...siblings, ...surroundings(parent)];
}

/**
 * Fills the window by CSS. The Fullscreen API is missing on iPhones, and would take Escape from
 * the editor.
 */
export function useFullScreen(root: RefObject<HTMLElement | null>): [boolean, () => void] {
  const [isFull, setFull] = useState(false);

  useEffect(() => {
    if (!isFull || !root.current) return;
    const covered = surroundings(root.current);
    const leaveOnEscape = (event: KeyboardEvent): void => {
      if (event.key === 'Escape' && !event.defaultPrevented) setFull(false);
    };
    for (const element of covered) element.inert = true;
    document.addEventListener('keydown', leaveOnEscape);
    return () => {
      for (const element of covered) element.inert = false;
      document.removeEventListener('keydown', leaveOnEscape);
    };
  }, [isFull, root]);

  function toggle(): void {
    // Holding its place keeps the lesson behind from scrolling.
    const holder = root.current?.parentElement;
    if (holder) holder.style.setProperty('--wb-held-height', `${holder.offsetHeight}px`);
    setFull(!isFull);
  }
  return [isFull, toggle];
}
