/** The automatic mesh, graded toward the fronts from the geometry alone, before anything is solved. */
import { layOutCracks, type Layout } from '../../crack/layout.ts';
import { distanceToCrack } from '../../crack/shape.ts';
import { InputError } from '../../errors.ts';
import { meshBody, refinableFrom, type RefinableMesh, type RegionOf } from '../../mesh/auto/index.ts';
import { boundaryOf } from '../../mesh/boundary.ts';
import type { Mesh } from '../../mesh/mesh.ts';
import { Materials } from '../../physics/materials.ts';
import { surroundingsOf, type Surroundings } from '../../physics/surroundings.ts';
import { intervalsOn } from '../../post/fronts.ts';
import { naturalRadii } from '../../post/rings.ts';
import type { Model } from '../../study/model.ts';
import { centroid, distance, vectorAt, type Vec3 } from '../../vector.ts';
import { givenMesh } from '../solve.ts';

/**
 * A cell's longest edge is at most `atFront` times the ring's radius, or else `growth` times its distance from
 * the front. Past `mostCells`, time and memory get out of hand.
 */
export const GRADING = {
  2: { atFront: 0.25, growth: 0.6, mostCells: 300_000 },
  3: { atFront: 0.8, growth: 1.33, mostCells: 160_000 },
};

/** The longest edge where a front meets a surface, over the distance between the front's reported points. */
const AT_SURFACE = 0.35;

const cornersIn = (corners: Float64Array, dim: number) =>
  Array.from({ length: dim + 1 }, (_, k) => vectorAt(corners, k));

export class Grader {
  readonly refinable: RefinableMesh;
  readonly layout: Layout;
  readonly surroundings: Surroundings[];
  readonly warnings: string[] = [];
  private readonly model: Model;
  private regionOf: RegionOf | undefined;

  constructor(model: Model, imported?: Mesh) {
    this.model = model;
    this.refinable =
      model.body.type === 'import' ? refinableFrom(givenMesh(model, imported)) : meshBody(model.body, model.dim);
    if (model.body.type === 'import' && boundaryOf(imported!).isFaceted()) {
      const remedy =
        'Refining keeps those facets, and the error estimate leaves them out; a quadratic mesh would follow the curve.';
      this.warnings.push(`The imported mesh has linear cells along what looks like a curved boundary. ${remedy}`);
    }
    let mesh = this.mesh();
    this.layout = layOutCracks(model, mesh);
    if (model.materials.some(({ where }) => where))
      mesh = this.followMaterials(new Materials(model, mesh, this.layout));

    // Coarse cells misjudge the distance to a curved wall, so it is measured again once they are finer.
    const measure = () => surroundingsOf(model, mesh, this.layout, new Materials(model, mesh, this.layout));
    const exact = model.body.type !== 'import' && model.body.holes.length === 0 && !this.regionOf;
    this.surroundings = measure();
    for (let round = 0; this.gradeToFronts() && !exact && round < 8; round++) {
      const before = this.surroundings.flatMap(({ clearance }) => clearance);
      mesh = this.mesh();
      this.surroundings = measure();
      if (this.surroundings.flatMap(({ clearance }) => clearance).every((room, k) => room > 0.9 * before[k])) break;
    }
    this.followCurvedCracks(1);
  }

  mesh(): Mesh {
    return this.refinable.toMesh({ regionOf: this.regionOf });
  }

  get tolerance(): number {
    return this.model.mesh.type === 'auto' ? this.model.mesh.tolerance : NaN;
  }

  private followMaterials(materials: Materials): Mesh {
    this.regionOf = (point) => materials.indexAt(point);
    if (!this.refinable.refineToRegions(this.regionOf, this.tolerance * (this.model.dim === 3 ? 3 : 1))) {
      this.warnings.push(
        'The mesh follows a curved boundary between materials only roughly. The error estimate leaves that out.',
      );
    }
    return this.mesh();
  }

  /** Returns whether it has changed the mesh. */
  private gradeToFronts(): boolean {
    const { dim, rings } = this.model;
    const { atFront, growth, mostCells } = GRADING[dim];
    const narrowest = Math.min(...rings.map(([, outer]) => outer));
    const fronts = this.surroundings.map((around) => ({ front: around.front, radii: naturalRadii(around) }));
    // K changes fast in a layer under a free surface, which the cells must resolve by the first point inside.
    const ends = this.surroundings.flatMap(({ front, steepEnds }) =>
      steepEnds.map((point) => ({
        point,
        size: (AT_SURFACE * front.length) / intervalsOn(front),
      })),
    );
    const before = this.refinable.cellCount;
    const finished = this.refinable.refineWhile((corners, longest) => {
      const centre = centroid(cornersIn(corners, dim));
      if (ends.some(({ point, size }) => longest > size && longest > growth * distance(centre, point))) return true;
      return fronts.some(({ front, radii }) => {
        const { station, distance: gap } = front.nearest(centre);
        return longest > growth * gap && longest > atFront * Math.min(narrowest, front.valueAt(radii, station.s));
      });
    }, mostCells);
    if (finished) return this.refinable.cellCount > before;
    const cause =
      'A front is very long beside its distance to a surface, another crack or a ring, or beside its own curvature.';
    throw new InputError(`the automatic mesh would need more than its limit of ${mostCells} cells. ${cause}`, 'cracks');
  }

  /**
   * Cells see a curved crack as flat, which no stress shows. They are refined until it is off by less than
   * the tolerance times the crack's scale, and then further with each pass, so that the estimate sees the effect.
   */
  followCurvedCracks(pass: number): void {
    const { dim } = this.model;
    this.layout.shapes.forEach((shape, crack) => {
      const { lsn } = shape.patches[0];
      if (lsn.linear) return;
      const rooms = this.surroundings
        .filter(({ front }) => front.crack === crack)
        .flatMap(({ clearance }) => clearance);
      const allowed =
        (this.tolerance * Math.min(this.layout.solid.size / 10, ...rooms)) / (dim === 2 ? 3 : 2) ** (pass - 1);
      this.refinable.refineWhile((flat, longest) => {
        const corners = cornersIn(flat, dim);
        const centre = centroid(corners);
        if (distanceToCrack(shape, centre) > 0.7 * longest) return false;
        return (
          Math.abs(lsn.at(centre) - corners.reduce((sum, corner) => sum + lsn.at(corner), 0) / corners.length) > allowed
        );
      }, GRADING[dim].mostCells);
    });
  }

  /** Halves the cells around a point at which the mesh has turned out too coarse. */
  refineAround(point: Vec3): void {
    const { dim } = this.model;
    const near = (corners: Float64Array, longest: number) =>
      distance(centroid(cornersIn(corners, dim)), point) < 2 * longest;
    let smallest = Infinity;
    this.refinable.refineWhile((corners, longest) => {
      if (near(corners, longest)) smallest = Math.min(smallest, longest);
      return false;
    });
    this.refinable.refineWhile(
      (corners, longest) => longest > smallest / 2 && near(corners, longest),
      GRADING[dim].mostCells,
    );
  }
}
