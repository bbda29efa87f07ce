/** Why an operation failed. A code keeps its meaning for good; a minor release may add new ones. */
export type ErrorCode =
  /** Text or bytes are not of the expected form. */
  | 'INVALID_FORMAT'
  /** The caller passed something that the operation cannot take. */
  | 'INVALID_ARGUMENT'
  /** A value is well formed but fails a check, such as a ZIP code in the wrong state. */
  | 'INVALID_VALUE'
  /** The object is closed, finished or otherwise not ready for this. */
  | 'INVALID_STATE'
  /** The input has several readings, and an option must choose. */
  | 'AMBIGUOUS'
  | 'OUT_OF_RANGE'
  /** A stated limit on size, steps or cost was passed. */
  | 'LIMIT_EXCEEDED'
  /** The data ends too early. */
  | 'TRUNCATED'
  | 'NOT_FOUND'
  | 'ALREADY_EXISTS'
  | 'NOT_EMPTY'
  | 'PERMISSION_DENIED'
  /** Something else holds the file or the lock. Trying again may work. */
  | 'BUSY'
  | 'TIMEOUT'
  /** Not on this platform, engine or format. */
  | 'UNSUPPORTED'
  /** Stored data comes from a newer release. */
  | 'UNSUPPORTED_VERSION'
  /** An optional package is not installed. The message names the command that installs it. */
  | 'MISSING_DEPENDENCY'
  | 'ILLEGAL_TRANSITION'
  | 'SHAPE_MISMATCH'
  | 'SINGULAR_MATRIX'
  | 'CONNECTION_FAILED'
  | 'CONNECTION_LOST'
  | 'CONSTRAINT_VIOLATED'
  | 'QUERY_FAILED'
  | 'IS_DIRECTORY'
  | 'NOT_DIRECTORY'
  /** The source and the destination are one file. */
  | 'SAME_FILE'
  /** The destination lies inside the source. */
  | 'INSIDE_SOURCE'
  | 'CROSS_DEVICE'
  | 'NAME_TOO_LONG'
  | 'LINK_LOOP'
  | 'NO_SPACE'
  /** The system refused for another reason; see the error's `cause`. */
  | 'IO_FAILED'
  /** The key is wrong or the data was changed. */
  | 'DECRYPTION_FAILED';
