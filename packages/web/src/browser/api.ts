import type { JobState } from '../server/job.js';
import type { Failure } from '../store/failure.js';
import type { Input, OperationName, Output } from '../store/operations.js';

export interface Status {
  readonly job?: JobState;
  readonly uploadLimit: number;
}

const UNREACHABLE = 'Cannot reach zdir: it may have been stopped. Start it again, and open the address that it prints';

async function post(path: string, body?: BodyInit, signal?: AbortSignal): Promise<Response> {
  const response = await fetch(`api/${path}`, { method: 'POST', body, signal }).catch((cause) => {
    const isFile = body instanceof File;
    const advice = 'If zdir is running, the file has changed since it was chosen: choose it again';
    throw new Error(isFile ? `${UNREACHABLE}. ${advice}` : UNREACHABLE, { cause });
  });
  if (response.ok) return response;
  const { failure } = (await response.json().catch(() => ({}))) as { failure?: Failure };
  throw new Error(failure?.message ?? UNREACHABLE);
}

const resultOf = async <T>(response: Promise<Response>): Promise<T> => (await (await response).json()).result;

export const call = <Name extends OperationName>(
  name: Name,
  input?: Input<Name>,
  signal?: AbortSignal,
): Promise<Output<Name>> => resultOf(post(name, JSON.stringify(input), signal));

export const upload = <Name extends 'preview' | 'import'>(
  name: Name,
  { file, input }: { file: File; input: Input<Name> },
  signal?: AbortSignal,
): Promise<Output<Name>> => resultOf(post(`${name}?input=${encodeURIComponent(JSON.stringify(input))}`, file, signal));

export const readStatus = (): Promise<Status> => resultOf(post('status'));

export const cancelJob = (): Promise<void> => resultOf(post('cancel'));

/** The file is saved only when it is whole, so that an error never leaves a part of it behind. */
export async function download(fileName: string, options: Input<'export'>): Promise<void> {
  const response = await post('export', JSON.stringify(options));
  const file = await response.blob().catch((cause) => {
    throw new Error('Cannot export: the file broke off, and was not saved', { cause });
  });
  const link = document.createElement('a');
  link.href = URL.createObjectURL(file);
  link.download = fileName;
  link.click();
  URL.revokeObjectURL(link.href);
}
