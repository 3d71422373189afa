/** What a SCORM package tells its launch script. */
export interface LaunchSettings {
  /** Link parameters that are the same for all learners. */
  parameters: Record<string, string>;
  /** The learner's own seed is made from this and their id. */
  seed: number;
  /** In percent. */
  passMark?: number;
  /** Warnings, in the package's language. */
  noPlatform: string;
  notSaved: string;
}
