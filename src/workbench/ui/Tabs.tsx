import { useEffect, useRef, type KeyboardEvent, type ReactNode } from 'react';

export interface Tab {
  id: string;
  label: ReactNode;
}

interface TabsProps {
  label: string;
  tabs: Tab[];
  selected: string;
  /** Id of the element that shows the selected tab. */
  panelId: string;
  onSelect: (id: string) => void;
}

export function Tabs({ label, tabs, selected, panelId, onSelect }: TabsProps): ReactNode {
  const list = useRef<HTMLDivElement>(null);

  // Not scrollIntoView, which would move the page too.
  useEffect(() => {
    const tab = list.current?.querySelector<HTMLElement>('[aria-selected=true]');
    if (!list.current || !tab) return;
    const { scrollLeft, clientWidth } = list.current;
    const least = tab.offsetLeft + tab.offsetWidth - clientWidth;
    list.current.scrollLeft = Math.min(tab.offsetLeft, Math.max(scrollLeft, least));
  }, [selected]);

  function moveByKey(event: KeyboardEvent, from: number): void {
    const to = { ArrowLeft: from - 1, ArrowRight: from + 1, Home: 0, End: -1 }[event.key];
    if (to === undefined) return;
    event.preventDefault();
    const index = (to + tabs.length) % tabs.length;
    onSelect(tabs[index]?.id ?? selected);
    list.current?.querySelectorAll('button')[index]?.focus();
  }

  return (
    <div className="wb-tabs" role="tablist" aria-label={label} ref={list}>
      {tabs.map((tab, index) => (
        <button
          key={tab.id}
          type="button"
          role="tab"
          aria-selected={tab.id === selected}
          aria-controls={panelId}
          tabIndex={tab.id === selected ? 0 : -1}
          onClick={() => onSelect(tab.id)}
          onKeyDown={(event) => moveByKey(event, index)}
        >
          {tab.label}
        </button>
      ))}
    </div>
  );
}
