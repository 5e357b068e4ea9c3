import { useRef, useState, type KeyboardEvent, type PointerEvent, type ReactNode } from 'react';

interface SplitterProps {
  label: string;
  orientation: 'horizontal' | 'vertical';
  /** The pane that it resizes, found among its siblings. */
  pane: string;
  min: number;
  max: number;
  /** In pixels. `undefined` restores the default. */
  onResize: (size: number | undefined) => void;
}

const STEP = 32;
const STEPS: Record<string, number> = {
  ArrowLeft: -STEP,
  ArrowUp: -STEP,
  ArrowRight: STEP,
  ArrowDown: STEP,
  Home: -Infinity,
  End: Infinity,
};

export function Splitter(props: SplitterProps): ReactNode {
  const { label, orientation, pane, min, max, onResize } = props;
  const [size, setSize] = useState(min);
  const dragOffset = useRef(0);
  const axis = orientation === 'vertical' ? 'clientX' : 'clientY';

  function measure(handle: Element): number {
    const box = handle.parentElement?.querySelector(pane)?.getBoundingClientRect();
    return Math.round((orientation === 'vertical' ? box?.width : box?.height) ?? min);
  }
  function resize(wanted: number): void {
    const next = Math.round(Math.min(max, Math.max(min, wanted)));
    setSize(next);
    onResize(next);
  }
  function startDrag(event: PointerEvent): void {
    event.preventDefault();
    event.currentTarget.setPointerCapture(event.pointerId);
    dragOffset.current = measure(event.currentTarget) - event[axis];
  }
  function drag(event: PointerEvent): void {
    if (event.currentTarget.hasPointerCapture(event.pointerId)) {
      resize(dragOffset.current + event[axis]);
    }
  }
  function step(event: KeyboardEvent): void {
    const change = STEPS[event.key];
    if (change === undefined) return;
    event.preventDefault();
    resize(measure(event.currentTarget) + change);
  }

  return (
    <div
      className="wb-splitter"
      role="separator"
      tabIndex={0}
      aria-label={label}
      aria-orientation={orientation}
      aria-valuemin={min}
      aria-valuemax={max}
      aria-valuenow={size}
      onFocus={(event) => setSize(measure(event.currentTarget))}
      onPointerDown={startDrag}
      onPointerMove={drag}
      onKeyDown={step}
      onDoubleClick={() => onResize(undefined)}
    />
  );
}
