import { useId, type ReactNode } from 'react';

interface Props {
  title: string;
  text?: string;
  /** Controls that stand beside the title. */
  tools?: ReactNode;
  children?: ReactNode;
}

export function Card({ title, text, tools, children }: Props): ReactNode {
  const id = useId();
  return (
    <section className="team-card" aria-labelledby={id}>
      <div className="team-row">
        <div className="team-heading">
          <h2 id={id}>{title}</h2>
          {text && <p className="team-muted">{text}</p>}
        </div>
        {tools && <div className="team-tools">{tools}</div>}
      </div>
      {children}
    </section>
  );
}
