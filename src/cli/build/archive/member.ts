/** A file in an archive. */
export interface Member {
  /** With `/` between its folders. */
  path: string;
  bytes: Uint8Array;
  /** Unix permissions. */
  mode: number;
}
