import { useState, type ReactNode } from 'react';
import { api, base, events, store, sync } from '../client/session.ts';
import type { Account, IssuedLink, Person } from '../types.ts';
import { Card } from '../ui/Card.tsx';
import { Form } from '../ui/Form.tsx';
import { Frame, usePage } from '../ui/Frame.tsx';
import { Load, useLoad } from '../ui/Load.tsx';
import { NewLink } from '../ui/NewLink.tsx';

interface Props {
  person: Person;
}

function leave({ erase }: { erase: boolean }): void {
  if (erase) store.clear();
  location.replace(`${base}team/auth/sign-in`);
}

function Profile({ person }: Props): ReactNode {
  const { t } = usePage();
  const [saved, setSaved] = useState(false);
  async function save(fields: FormData): Promise<void> {
    setSaved(false);
    await api('PUT', 'team/api/me', Object.fromEntries(fields));
    events.dispatchEvent(new Event('account'));
    setSaved(true);
  }
  if (person.company) {
    return (
      <Card title={t('team.account.profile')} text={t('team.account.company')}>
        <p>{[person.name, person.email].filter(Boolean).join(' · ')}</p>
      </Card>
    );
  }
  return (
    <Card title={t('team.account.profile')}>
      <Form submit={t('team.save')} onSubmit={save}>
        <div className="team-fields">
          <label>
            {t('team.field.name')}
            <input name="name" defaultValue={person.name} required maxLength={100} />
          </label>
          <label>
            {t('team.field.email')}
            <input name="email" defaultValue={person.email ?? ''} type="email" />
          </label>
        </div>
      </Form>
      {saved && <p role="status">{t('team.account.saved')}</p>}
    </Card>
  );
}

function Devices({ person }: Props): ReactNode {
  const { t, act } = usePage();
  const [link, setLink] = useState<IssuedLink>();
  const makeLink = async (): Promise<void> => setLink(await api('POST', 'team/api/me/link'));
  async function signOut(): Promise<void> {
    await sync.run({ pull: true });
    const saved = sync.state === 'saved';
    if (!saved && !confirm(t('team.account.signOut.unsaved'))) return;
    await api('POST', 'team/auth/sign-out');
    leave({ erase: saved });
  }
  return (
    <Card title={t('team.account.devices')} text={t('team.account.devices.text')}>
      <div className="team-tools">
        {!person.company && (
          <button className="button" onClick={() => act(makeLink)}>
            {t('team.account.link')}
          </button>
        )}
        <button className="button" onClick={() => act(signOut)}>
          {t('team.account.signOut')}
        </button>
      </div>
      {link && <NewLink key={link.id} link={link} />}
    </Card>
  );
}

function Data(): ReactNode {
  const { t, act } = usePage();
  async function erase(): Promise<void> {
    if (!confirm(t('team.account.delete.confirm'))) return;
    await api('DELETE', 'team/api/me');
    leave({ erase: true });
  }
  return (
    <Card title={t('team.account.data')} text={t('team.account.data.text')}>
      <div className="team-tools">
        <a className="button" href={`${base}team/api/me/export`} download>
          {t('team.account.export')}
        </a>
        <button className="button danger" onClick={() => act(erase)}>
          {t('team.account.delete')}
        </button>
      </div>
    </Card>
  );
}

function Sections(): ReactNode {
  const { t } = usePage();
  return (
    <Load of={useLoad<Account>('team/api/me')}>
      {({ person }) => (
        <>
          <Profile person={person} />
          <Card title={t('team.account.privacy')}>
            <p>{t('team.privacy')}</p>
            {!person.company && <p>{t('team.account.privacy.links')}</p>}
          </Card>
          <Devices person={person} />
          <Data />
        </>
      )}
    </Load>
  );
}

export default function AccountPage({ strings }: { strings: Record<string, string> }): ReactNode {
  return (
    <Frame strings={strings}>
      <Sections />
    </Frame>
  );
}
