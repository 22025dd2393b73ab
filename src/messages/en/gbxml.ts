/* Drawings in gbXML. */
export const GBXML = {
  "gbxml.archive": "is an archive that EBEP cannot open. Unpack it, and choose the .xml file.",
  "gbxml.empty": "is empty.",
  "gbxml.notXml": "is not XML. Export the model as gbXML. EBEP does not read .rvt, .ifc or .dwg files.",
  "gbxml.notGbxml": "is XML, but not gbXML. Export the model as gbXML.",
  "gbxml.malformed": "is not sound XML at line {line}: {cause}. Export it again.",
  "gbxml.atLine": "line {line}, {element}: {problem}",
  "gbxml.notANumber": '"{text}" is not a number as gbXML writes them, such as 1234.5.',
  "gbxml.noUnit": "has no unit. The attribute {attribute} is missing.",
  "gbxml.unknownUnit": 'the unit "{unit}" is not known. Expected {known}.',
  "gbxml.noCoordinate": "lacks a coordinate.",
  "gbxml.noGeometry": "{name} has no polygon, and no rectangle with its size and direction.",
  "gbxml.unknownType": '{name} has the surfaceType "{type}", which is not one of gbXML\'s.',
  "gbxml.idTwice": 'two spaces have the id "{id}", so their surfaces cannot be told apart.',
  "gbxml.noSpaces": "has no spaces. Place rooms or spaces in the model, and export it again.",
  "gbxml.noSurfaces": "has no surfaces that belong to a space. Export the model with its analytical surfaces.",
  "gbxml.spaces": "spaces",
  "gbxml.surfaces": "surfaces",
  "gbxml.nothingHeated": "No space with a floor is heated. Mark at least one as heated.",
  "gbxml.noSuchSpace": 'no space is named "{name}". The drawing has {names}.',

  "gbxml.namesAffected": "The drawing {problem} Only names are affected.",
  "gbxml.severalBuildings": "The file holds {count} buildings, which are taken as one.",
  "gbxml.shades":
    "The drawing's shades ({area} m², such as {names}) are left out. Enter those that matter under Shades.",
  "gbxml.noSpace": "{area} m² of surfaces belong to no space, and are left out, such as {names}.",
  "gbxml.inward": "{area} m² of outer walls point into their rooms, and were turned round, such as {names}.",
  "gbxml.outerBetween":
    "{area} m² of outer walls have a space on both sides, and are taken as partitions, such as {names}.",
  "gbxml.doubtful":
    "{area} m² of glazed walls have the same space on both sides. {side, select, outside {They are taken as outer curtain walls.} other {They are probably outer curtain walls, but count as inner ones until you say so, in the wizard or by --curtain-walls outside.}}",
  "gbxml.repeated": "{area} m² of surfaces are listed a second time, and count once, such as {names}.",
  "gbxml.overfilled":
    "{area} m² of surfaces are smaller than their own openings, such as {names}. The openings count in full.",
  "gbxml.sameSpace":
    "{area} m² of walls and floors have the same space on both sides, such as {names}. They lose no heat: check that none is an outer one.",
  "gbxml.holes": "{area} m² of holes in outer surfaces are taken as closed.",
  "gbxml.endRepaired":
    "{type, select, roof {The file has no roof. {area} m² of ceilings with nothing above are taken as the roof.} other {The file has no ground floor. {area} m² of its lowest floors are taken to lie on the ground.}}",
  "gbxml.endMissing":
    "{type, select, roof {The drawing has no roof, so no heat is lost upward.} other {The drawing has no floor on the ground or over open air, so no heat is lost downward.}}",
  "gbxml.adiabatic":
    "{area} m² of inner surfaces have no space beyond them. They are taken to face warm rooms, and lose no heat.",
  "gbxml.spacesMeasured": "The file lacks the area or the volume of {names}. Those are measured from the surfaces.",
  "gbxml.spacesBare": "No surface belongs to {names}.",
  "gbxml.unitsDisagree":
    "The spaces state {stated} m², but their floors are drawn as {drawn} m². Check the file's units.",
  "gbxml.uDisagrees": "{name} states U = {u} W/(m²K), but its layers give {layered}. The stated U is used. {soil}",
  "gbxml.holdsSoil": "It is taken to include the soil, so its surfaces have b = 1 and no row of Grounds.",
  "gbxml.soilAdded":
    "{name} states U = {u} W/(m²K) and no layers. That is taken as the U of the construction alone, and the soil is added. If it includes the soil, give its surfaces b = 1 and delete their rows of Grounds.",
  "gbxml.voids": "These plenums and other voids add volume and surfaces, but no floor area: {names}.",
  "gbxml.spacesLeftOut":
    "These unheated spaces touch no heated room, or have no outer surface, and get no row: {names}.",
  "gbxml.openToUnheated":
    "{area} m² are open between heated and unheated spaces. The air that passes there is not counted.",
  "gbxml.assumed": "These constructions are not from the drawing, or not wholly: {names}.",
  "gbxml.noPlace": "The climate is that of {place}. Give --place or --weather for the building's own. {location}",
  "gbxml.location": "The file names {location}.",
  "gbxml.usualAnswers":
    "The use is {use}, and what is assumed is typical of {era}. Plant and rating are the wizard's usual ones.",
  "gbxml.needsDrawing": "{option} needs --gbxml.",
} as const;
