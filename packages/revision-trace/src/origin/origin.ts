import type { PlacedManifest, RecordedFile } from '../manifest/placed.ts';
import type { Position } from '../stack/frame.ts';

/** Where the code of a frame was written. */
export interface Origin {
  position: Position;
  /** Where it differs from what the stack says. */
  functionName?: string | undefined;
  /** The file in the checkout that was built. */
  inCheckout?: { manifest: PlacedManifest; path: string } | undefined;
  /** The file that evaluated code was made from. The position is not one in that file. */
  evaluatedFrom?: RecordedFile | undefined;
  /** Set where the code that ran is not the text that the manifest describes. */
  isStale?: boolean;
  /** `name@version`, for a dependency's file. */
  packageTag?: string | undefined;
}

/** How many maps may lie between the running code and its source. */
export const MAX_CHAIN = 8;
