declare module "virtual:cities" {
  const csv: string;
  export default csv;
}

declare module "kd-tree-javascript" {
  type Place = { readonly x: number; readonly y: number };

  export class kdTree<Point extends Place> {
    constructor(points: Point[], distance: (a: Place, b: Place) => number, dimensions: (keyof Place)[]);
    nearest(to: Place, count: number, within?: number): [point: Point, distance: number][];
  }
}
