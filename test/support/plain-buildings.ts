/* A building with what the examples lack, typed as people do. */
import { EXAMPLES } from "../../src/workbook/examples";

const { Settings, Climate, Systems, Circuits, HotWater, Carriers, Certificate } = EXAMPLES.starter.tables;

export const FARMHOUSE = {
  tables: {
    ...{ Climate, Systems, Circuits, HotWater, Carriers, Certificate },
    Settings: Settings.map((row) => (row[0] === "Dimensions" ? row.with(1, "external") : row)),
    Constructions: [
      ["Construction", "Type", "U", "g", "Frame share"],
      ["Wall", "wall", "", "", ""],
      ["Frame wall", "wall", "", "", ""],
      ["Roof", "ceiling", "", "", ""],
      ["Floor", "floor", "", "", ""],
      ["Window", "window", "1,4", 0.6, 0.25],
      ["Shop window", "window", "", 0.5, ""],
    ],
    Windows: [
      ["Window or door", "Width", "Height", "Glazing", "Frame", "Frame width"],
      ["Shop window", 3, 3, 1.1, 1.6, "80 mm"],
    ],
    Layers: [
      ["Layer", "Construction", "Material", "Thickness [cm]", "Conductivity", "Resistance"],
      ["Brick", "wall ", "solid brick", 25, "", ""],
      ["Gap", "Wall", "Air", "12 mm", "", ""],
      ["Board", "Wall", "Cork mat", 8, "", ""],
      ["Infill", "Frame wall", "EPS", 16, "", ""],
      ["Deck", "Roof", "Solid brick", 10, "", ""],
      ["Quilt", "Roof", "EPS", 20, 0.036, ""],
      ["Slab", "Floor", "Solid brick", 20, "", ""],
      ["Underlay", "Floor", "", "", "", 1.5],
    ],
    Materials: [
      ["Material", "Conductivity", "Density", "Specific heat"],
      ["Cork mat", 0.045, 120, 1600],
    ],
    Studs: [
      ["Framed layer", "Stud conductivity", "Stud share"],
      ["Infill", 0.13, 0.12],
    ],
    Zones: [
      [
        "Zone",
        "Floor area",
        "Volume",
        "Heat capacity",
        "Cooling set point",
        "Air changes",
        "Heat recovery",
        "Internal gains",
        "Use",
      ],
      ["Home", 120, 320, 165, 26, 0.5, 0.7, 3, "Evenings"],
      ["Shop", 60, 200, "", "off", "", "", "", "office"],
    ],
    Uses: [
      ["Use", "Profile", "Heating set-back"],
      ["Evenings", "dwelling", 17],
    ],
    Surfaces: [
      ["Surface", "Zone", "Construction", "Area", "In", "Boundary", "Faces", "Tilt", "b", "Beyond", "Shading"],
      ["Front", "Home", "Wall", 60, "", "", "south", "", "", "", ""],
      ["Front glass", "", "Window", 12, "Front", "", "", "", "", "", "Eaves"],
      ["Back", "Home", "Frame wall", 60, "", "", 10, "", "", "", ""],
      ["Pitch", "Home", "Roof", 130, "", "", "W", 30, "", "", ""],
      ["Slab", "Home", "Floor", 120, "", "ground", "", "", "", "", ""],
      ["Shop wall", "Shop", "Wall", 70, "", "outside", "E", "", "", "", ""],
      ["Shop glass", "Shop", "Shop window", 9, "", "", "E", 90, "", "", ""],
      ["Shop floor", "Shop", "Floor", 60, "", "ground", "", "", 0.5, "", ""],
      ["Loft", "Shop", "Roof", 60, "", "", "", "", "", "Attic", ""],
    ],
    Shades: [
      ["Shade", "Type", "Depth", "Height", "Width"],
      ["Eaves", "overhang", 0.8, 1.5, 4],
    ],
    Spaces: [
      ["Space", "Type", "b"],
      ["Attic", "tabulated", 0.8],
    ],
    Grounds: [
      ["Ground surface", "Perimeter"],
      ["Slab", 44],
    ],
    Bridges: [
      ["Bridge", "Surface", "Length", "Psi", "Type", "Junction"],
      ["Edge", "Slab", 44, 0.2, "", ""],
      ["Plinth", "Shop floor", 20, 0.3, "", "floor edge"],
      ["Reveals", "Front glass", 24, "", "R1", ""],
    ],
  },
};
