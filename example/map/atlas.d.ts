import type { Feature, GeometryObject } from "geojson";
import type { GeometryCollection, Topology } from "topojson-specification";

export type Named = { name: string };

/** `countries-110m.json` of world-atlas, which has no declarations of its own. */
export type Atlas = Topology<{ countries: GeometryCollection<Named> }>;

export type Country = Feature<GeometryObject, Named>;
