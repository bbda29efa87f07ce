import type { JSX } from 'preact';
import { useEffect, useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { Output } from '../store/operations.js';
import { call, readStatus } from './api.js';
import { type Shared, SharedContext, useLoad } from './hooks.js';
import { JobBar } from './parts/job-bar.js';
import { Alert, Empty } from './parts/messages.js';
import { Contacts } from './screens/contacts.js';
import { Duplicates } from './screens/duplicates.js';
import { Export } from './screens/export.js';
import { History } from './screens/history.js';
import { Import } from './screens/import.js';
import { Merges } from './screens/merges.js';
import { Problems } from './screens/problems.js';

interface Screen {
  readonly title: string;
  /** The import has none, as it is always there. */
  readonly View?: () => JSX.Element;
  readonly count?: (overview: Output<'overview'>) => number;
}

const SCREENS: Readonly<Record<string, Screen>> = {
  import: { title: 'Import' },
  problems: {
    title: 'Problems',
    View: Problems,
    count: ({ problems }) => problems.reduce((sum, { count }) => sum + count, 0),
  },
  duplicates: { title: 'Duplicates', View: Duplicates, count: ({ questions }) => questions },
  merges: { title: 'Merged', View: Merges, count: ({ merged }) => merged },
  contacts: { title: 'Contacts', View: Contacts, count: ({ contacts }) => contacts },
  export: { title: 'Export', View: Export },
  history: { title: 'History', View: History },
};

function screenInAddress(): string {
  const name = location.hash.slice(1);
  return Object.hasOwn(SCREENS, name) ? name : 'import';
}

function Header({ current, overview }: { current: string; overview?: Output<'overview'> }): JSX.Element {
  return (
    <header>
      <span class="brand">
        <img src="icon.svg" alt="" width="24" height="24" /> zdir
      </span>
      <nav aria-label="Screens">
        {Object.entries(SCREENS).map(([name, { title, count }]) => {
          const number = (overview && count?.(overview)) ?? 0;
          return (
            <a key={name} href={`#${name}`} aria-current={name === current ? 'page' : undefined}>
              {title} {number > 0 && <span class="badge">{number.toLocaleString('en')}</span>}
            </a>
          );
        })}
      </nav>
      <span class="database quiet" title={overview?.database}>
        {overview?.database.split(/[\\/]/).at(-1)}
      </span>
    </header>
  );
}

function Current({ name, shared }: { name: string; shared: Shared }): JSX.Element {
  const { View } = SCREENS[name] as Screen;
  const hasNothing = shared.overview.contacts === 0 && name !== 'history';
  return (
    <SharedContext.Provider value={shared}>
      {/* The chosen files and a running import outlive a look at another screen. */}
      <div hidden={View !== undefined}>
        <Import />
      </div>
      {View && !hasNothing && <View />}
      {View && hasNothing && (
        <Empty title="No contacts yet">
          <a class="button primary" href="#import">
            Import a file
          </a>
        </Empty>
      )}
    </SharedContext.Provider>
  );
}

export function App(): JSX.Element {
  const [name, setName] = useState(screenInAddress);
  const [revision, setRevision] = useState(0);
  const [ownJobs, setOwnJobs] = useState(0);
  const heading = useRef<HTMLHeadingElement>(null);
  const overview = useLoad((signal) => call('overview', undefined, signal), [revision]);
  const status = useLoad(readStatus, [revision]);
  const refresh = (): void => setRevision((last) => last + 1);
  const { title } = SCREENS[name] as Screen;

  useLayoutEffect(() => {
    addEventListener('hashchange', () => {
      setName(screenInAddress());
      refresh();
      heading.current?.focus();
    });
  }, []);
  useEffect(() => {
    document.title = `${title} · zdir contacts`;
  }, [title]);

  function asJob<T>(work: Promise<T>): Promise<T> {
    setOwnJobs((count) => count + 1);
    return work.finally(() => setOwnJobs((count) => count - 1));
  }

  return (
    <>
      <Header current={name} overview={overview.value} />
      <main>
        <h1 ref={heading} tabIndex={-1}>
          {title}
        </h1>
        {(ownJobs > 0 || status.value?.job) && <JobBar isOwn={ownJobs > 0} onEnd={refresh} />}
        <Alert text={overview.error} />
        {overview.value && status.value && (
          <Current
            name={name}
            shared={{ overview: overview.value, uploadLimit: status.value.uploadLimit, revision, refresh, asJob }}
          />
        )}
      </main>
    </>
  );
}
