import type { ComponentProps, ReactNode } from 'react';
import { Icon, type IconName } from './Icon.tsx';

interface ButtonProps extends ComponentProps<'button'> {
  look?: 'primary' | 'plain' | 'quiet';
  icon?: IconName;
}

export function Button({ look = 'plain', icon, children, ...rest }: ButtonProps): ReactNode {
  return (
    <button type="button" className={`wb-button wb-button-${look}`} {...rest}>
      {icon && <Icon name={icon} />}
      {children}
    </button>
  );
}

export function IconButton(props: ButtonProps & { icon: IconName; label: string }): ReactNode {
  const { label, ...rest } = props;
  return <Button className="wb-icon-button" aria-label={label} title={label} {...rest} />;
}
