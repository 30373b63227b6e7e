/** Where CI services and hosts put the revision that they build, in the order in which they are tried. */
export const CI_VARIABLES: readonly string[] = [
  'GITHUB_SHA',
  'CI_COMMIT_SHA',
  'BITBUCKET_COMMIT',
  'CIRCLE_SHA1',
  'BUILDKITE_COMMIT',
  'TRAVIS_COMMIT',
  'DRONE_COMMIT_SHA',
  'BUILD_SOURCEVERSION',
  'BUILD_VCS_NUMBER',
  'CODEBUILD_RESOLVED_SOURCE_VERSION',
  'VERCEL_GIT_COMMIT_SHA',
  'CF_PAGES_COMMIT_SHA',
  'RENDER_GIT_COMMIT',
  'RAILWAY_GIT_COMMIT_SHA',
  'COMMIT_REF',
  'COMMIT_SHA',
  'SOURCE_VERSION',
  'SOURCE_COMMIT',
  'GIT_COMMIT',
  'SVN_REVISION',
];

export const HASH: RegExp = /^[0-9a-f]{7,64}$/i;
const TAG_NAME = /^\w[\w./+-]{0,99}$/;

export interface BuildRevision {
  vcs: 'git' | 'svn';
  id: string;
  /** The variable that it came from, if any. */
  variable?: string;
}

/** A git hash or tag, or an svn number. Seven digits or more are a hash, unless `r` leads them. */
export function parseBuildRevision(text: string): BuildRevision | undefined {
  if (HASH.test(text)) return { vcs: 'git', id: text.toLowerCase() };
  if (/^r?\d+$/.test(text)) return { vcs: 'svn', id: text.replace('r', '') };
  return isTagName(text) && text !== 'HEAD' ? { vcs: 'git', id: text } : undefined;
}

export function isTagName(text: string): boolean {
  return TAG_NAME.test(text) && !text.includes('..');
}

/** Some services put a branch or `HEAD` there, which names no fixed revision. */
export function revisionFromEnvironment(): BuildRevision | undefined {
  for (const variable of CI_VARIABLES) {
    const text = process.env[variable]?.trim() ?? '';
    const mayBeSvn = variable === 'SVN_REVISION' || variable === 'BUILD_VCS_NUMBER';
    if (mayBeSvn && /^\d{1,10}$/.test(text)) return { vcs: 'svn', id: text, variable };
    if (HASH.test(text)) return { vcs: 'git', id: text.toLowerCase(), variable };
  }
  return undefined;
}
