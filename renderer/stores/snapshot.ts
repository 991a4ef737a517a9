/** The viewport lends its picture to the exports through here, so that they do not load vtk.js. */
type Snapshot = () => Promise<Uint8Array | undefined>;

let snapshot: Snapshot = async () => undefined;

export function provideSnapshot(take: Snapshot): void {
  snapshot = take;
}

/** The view as a PNG file; undefined where it cannot be drawn. */
export const takeSnapshot: Snapshot = () => snapshot();
