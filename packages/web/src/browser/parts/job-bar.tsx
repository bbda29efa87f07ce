import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { JobState } from '../../server/job.js';
import { cancelJob, readStatus } from '../api.js';

const POLL_MS = 200;

/** The progress of an import or dedupe, this tab's own or another's. */
export function JobBar({ isOwn, onEnd }: { isOwn: boolean; onEnd(): void }): JSX.Element {
  const [job, setJob] = useState<JobState>();
  const [isCancelling, setCancelling] = useState(false);

  useEffect(() => {
    const timer = setInterval(async () => {
      const status = await readStatus().catch(() => undefined);
      if (status?.job) setJob(status.job);
      else if (!isOwn) onEnd();
    }, POLL_MS);
    // Leaving the page would cancel its own work.
    const warn = (event: Event): unknown => isOwn && event.preventDefault();
    addEventListener('beforeunload', warn);
    return () => {
      clearInterval(timer);
      removeEventListener('beforeunload', warn);
    };
  }, [isOwn]);

  function cancel(): void {
    setCancelling(true);
    cancelJob().catch(() => setCancelling(false));
  }

  return (
    <div class="card job">
      <span id="job-title" role="status">
        {isCancelling ? 'Cancelling' : (job?.title ?? 'Starting')}…
      </span>
      <progress aria-labelledby="job-title" value={job?.share} />
      <button type="button" onClick={cancel}>
        Cancel
      </button>
    </div>
  );
}
