import { InputError } from "../../base/errors";
import { interpolate, significant, sumOf } from "../../base/numbers";
import { stepWriter, type Trace } from "../../equations/trace";
import { message } from "../../messages/message";
import type { Zone } from "../../model/zone";
import { faceCapacities, inflow, massiveStack, roomArea, type Element } from "./elements";
import { emptyFiveR1CHours, runFiveR1C, type FiveR1C, type FiveR1CDrive, type FiveR1CHours } from "./five-r1c";
import { START_TEMPERATURE, tracePower, warmUp, warmUpHours, type RoomModel, type Setup } from "./room";
import { constant, scaled, weightedSum } from "./series";

/** A_m / A_f by the heat capacity in kJ/(m²K). BEP-TR, table 12.1; the last class is ISO 13790's "very heavy". */
const MASS_CLASSES = { capacity: [165, 260, 370], area: [2.5, 3, 3.5] };

/** What an element passes by way of the mass, W/K. */
const throughMass = ({ isOpening, conductance, bridges }: Element): number => bridges + (isOpening ? 0 : conductance);

/** C_m in J/K and A_m in m². */
interface Mass {
  readonly capacity: number;
  readonly area: number;
}

function massByClass({ capacity, floorArea }: Zone, trace?: Trace): Mass {
  const factor = interpolate(MASS_CLASSES.capacity, MASS_CLASSES.area, capacity / floorArea);
  const write = trace && stepWriter(trace, "BEP-TR", { A_f: floorArea, f_m: factor, C: capacity });
  write?.("C_m", "Heat capacity", "1000 * C", 1000 * capacity, "J/K", "12.1.1");
  write?.("A_m", "Area of the mass, by the zone's heat capacity", "f_m * A_f", factor * floorArea, "m²", "table 12.1");
  return { capacity: 1000 * capacity, area: factor * floorArea };
}

function massOfLayers({ surfaces }: Zone, trace?: Trace): Mass {
  const faces = surfaces.flatMap((surface) => {
    const stack = massiveStack(surface);
    return stack ? faceCapacities(surface, stack).map((areal) => ({ areal, area: surface.area })) : [];
  });
  const capacity = sumOf(faces, ({ areal, area }) => areal * area);
  const area = capacity ** 2 / sumOf(faces, ({ areal, area }) => area * areal ** 2);
  const lists = { κ_j: faces.map(({ areal }) => areal), A_j: faces.map((face) => face.area) };
  const write = trace && stepWriter(trace, "ISO 13790:2008", lists);
  write?.(
    "C_m",
    "Heat capacity, with each κ taken without surface resistances",
    "sum(κ_j * A_j)",
    capacity,
    "J/K",
    "12.3.1.1",
  );
  write?.("A_m", "Effective area of the mass", "C_m^2 / sum(A_j * κ_j^2)", area, "m²", "12.2.2");
  return { capacity, area };
}

function networkOf({ zone, elements }: Setup, trace?: Trace): FiveR1C {
  const { floorArea } = zone;
  const listedArea = sumOf(zone.surfaces, roomArea);
  const allArea = Math.max(4.5 * floorArea, listedArea);
  const { capacity, area: massArea } = (zone.capacityFromLayers ? massOfLayers : massByClass)(zone, trace);
  const openings = elements.filter(({ isOpening }) => isOpening).map(({ conductance }) => conductance);
  const windows = sumOf(openings, Number);
  const opaque = sumOf(elements, throughMass);
  const surfaceToMass = 9.1 * massArea;
  if (opaque >= surfaceToMass) {
    throw new InputError(
      message("hourly.tooLightFor5R1C", {
        name: zone.name,
        opaque: significant(opaque),
        surfaceToMass: significant(surfaceToMass),
      }),
    );
  }
  const network = {
    airToSurface: 3.45 * allArea,
    surfaceToMass,
    massToOutside: (opaque * surfaceToMass) / (surfaceToMass - opaque),
    windows,
    capacity,
    massShare: massArea / allArea,
    surfaceShare: 1 - massArea / allArea - windows / (9.1 * allArea),
  };
  if (trace) {
    const lists = { "H_k,w": openings, H_k: elements.map(throughMass).filter(Boolean) };
    const write = stepWriter(trace, "BEP-TR", {
      A_f: floorArea,
      A_listed: listedArea,
      A_m: massArea,
      ...lists,
    });
    write("A_tot", "Area of all surfaces that face the room", "max(4.5 * A_f, A_listed)", allArea, "m²", "12.1.2");
    write("H_tr,w", "Through windows and doors", "sum(H_k,w)", windows, "W/K", "12.1.3");
    write("H_tr,op", "Through opaque parts and bridges", "sum(H_k)", opaque, "W/K", "12.1.3");
    write("H_tr,is", "From the air to the surfaces", "3.45 * A_tot", network.airToSurface, "W/K", "eq. 12.4");
    write("H_tr,ms", "From the surfaces to the mass", "9.1 * A_m", surfaceToMass, "W/K", "eq. 12.8");
    const equation = "H_tr,op * H_tr,ms / (H_tr,ms - H_tr,op)";
    write("H_tr,em", "From the mass outward", equation, network.massToOutside, "W/K", "eq. 12.9");
  }
  return network;
}

/** The simple hourly method, from a zone. The sun on opaque parts and the loss to the sky count as solar gains. */
export const fiveR1CRoom: RoomModel = (setup, trace) => {
  const { elements, schedules, options, around, scratch } = setup;
  const network = networkOf(setup, trace);
  const lead = warmUpHours(setup, network.capacity);
  const opaque = sumOf(elements, throughMass);
  const radiated = elements.flatMap((element) => element.radiated);
  const solar = [...elements.flatMap(({ transmitted }) => transmitted), ...radiated];
  const radiant = scratch("radiant");
  const drive: FiveR1CDrive = {
    outdoor: around.outdoor,
    beyond: opaque === 0 ? around.outdoor : scratch("beyond"),
    ventilation: schedules.ventilation,
    convective: scratch("convective"),
    radiant,
  };
  const hours = { ...emptyFiveR1CHours(radiant.length, scratch), air: constant(), power: constant() };
  const operative = constant();
  return () => {
    weightedSum([[schedules.internal, options.radiantShare], ...solar], radiant);
    if (opaque !== 0)
      weightedSum(
        elements.flatMap((one) => inflow(one, throughMass(one) / opaque)),
        drive.beyond,
      );
    weightedSum([[schedules.internal, 1 - options.radiantShare], ...setup.preheating()], drive.convective);
    const run = (mass: number, first: number): number =>
      runFiveR1C(network, drive, schedules.control, hours, mass, first);
    const start = warmUp(lead, START_TEMPERATURE, run);
    run(start, 0);
    const { air, surface, mass, power, bypassed } = hours;
    const before = (hour: number): number => (hour === 0 ? start : mass[hour - 1]!);
    return {
      air,
      operative: weightedSum(
        [
          [air, 0.3],
          [surface, 0.7],
        ],
        operative,
      ),
      held: air,
      power,
      bypassed,
      facing: () => [[surface, 1]],
      flows: () => ({
        stored: mass.map((after, hour) => (network.capacity / 3600) * (after - before(hour))),
        transmission: weightedSum([
          [mass.map((after, hour) => (after + before(hour)) / 2 - drive.beyond[hour]!), network.massToOutside],
          [surface, network.windows],
          [around.outdoor, -network.windows],
          [radiant, 1 - network.massShare - network.surfaceShare],
          ...scaled(radiated, -1),
        ]),
      }),
      explain(hour, section) {
        tracePower(section, setup, hours, hour);
        traceHour(section, network, drive, hours, hour, before(hour));
      },
    };
  };
};

/** One hour in the standard's own equations. */
function traceHour(
  trace: Trace,
  network: FiveR1C,
  drive: FiveR1CDrive,
  hours: FiveR1CHours,
  hour: number,
  before: number,
): void {
  const { airToSurface, surfaceToMass, massToOutside, windows } = network;
  const [byAir, outdoor, radiant] = [drive.ventilation[hour]!, drive.outdoor[hour]!, drive.radiant[hour]!];
  const intoAir = drive.convective[hour]! + hours.power[hour]! + hours.bypassed[hour]!;
  const h1 = (byAir * airToSurface) / (byAir + airToSurface);
  const h2 = h1 + windows;
  const bracket = network.surfaceShare * radiant + h2 * outdoor + (intoAir * airToSurface) / (airToSurface + byAir);
  const total =
    network.massShare * radiant +
    massToOutside * drive.beyond[hour]! +
    (bracket * surfaceToMass) / (surfaceToMass + h2);
  const write = stepWriter(trace, "BEP-TR", {
    ...{ θ_e: outdoor, θ_b: drive.beyond[hour]!, "θ_m,0": before, H_ve: byAir, C_m: network.capacity },
    ...{ "H_tr,is": airToSurface, "H_tr,ms": surfaceToMass, "H_tr,em": massToOutside, "H_tr,w": windows },
    ...{ Φ_rad: radiant, Φ_ia: drive.convective[hour]!, Φ_HC: hours.power[hour]!, Φ_by: hours.bypassed[hour]! },
    ...{ f_m: network.massShare, f_st: network.surfaceShare },
  });
  const [air, surface, after] = [hours.air[hour]!, hours.surface[hour]!, hours.mass[hour]!];
  write(
    "Φ_m",
    "Sun and radiant gains on the mass: A_m / A_tot of them",
    "f_m * Φ_rad",
    network.massShare * radiant,
    "W",
    "eq. 12.3",
  );
  write(
    "Φ_st",
    "Sun and radiant gains on the surfaces",
    "f_st * Φ_rad",
    network.surfaceShare * radiant,
    "W",
    "eq. 12.2",
  );
  write("Φ_a", "Heat given to the air", "Φ_ia + Φ_HC + Φ_by", intoAir, "W", "eq. 12.1 and 12.14");
  write("H_tr,1", "Ventilation as the surfaces see it", "H_ve * H_tr,is / (H_ve + H_tr,is)", h1, "W/K", "eq. 12.5");
  write("H_tr,2", "With the windows", "H_tr,1 + H_tr,w", h2, "W/K", "eq. 12.6");
  const h3 = (h2 * surfaceToMass) / (h2 + surfaceToMass);
  write("H_tr,3", "Both as the mass sees them", "H_tr,2 * H_tr,ms / (H_tr,2 + H_tr,ms)", h3, "W/K", "eq. 12.7");
  write(
    "X",
    "What drives the surfaces",
    "Φ_st + H_tr,2 * θ_e + Φ_a * H_tr,is / (H_tr,is + H_ve)",
    bracket,
    "W",
    "eq. 12.13",
  );
  const driving = "Φ_m + H_tr,em * θ_b + X * H_tr,ms / (H_tr,ms + H_tr,2)";
  write(
    "Φ_m,tot",
    "What drives the mass; θ_b lies beyond the opaque parts",
    driving,
    total,
    "W",
    "eq. 12.10, corrected",
  );
  const stepped = "(θ_m,0 * (C_m / 3600 - (H_tr,3 + H_tr,em) / 2) + Φ_m,tot) / (C_m / 3600 + (H_tr,3 + H_tr,em) / 2)";
  write("θ_m,1", "Mass temperature at the hour's end", stepped, after, "°C", "eq. 12.11");
  write("θ_m", "Its mean over the hour", "(θ_m,0 + θ_m,1) / 2", (before + after) / 2, "°C", "eq. 12.12");
  write("θ_s", "Surface temperature", "(H_tr,ms * θ_m + X) / (H_tr,ms + H_tr,2)", surface, "°C", "eq. 12.13");
  write("θ_air", "Air temperature", "(H_tr,is * θ_s + H_ve * θ_e + Φ_a) / (H_tr,is + H_ve)", air, "°C", "eq. 12.14");
  write("θ_op", "Operative temperature", "0.7 * θ_s + 0.3 * θ_air", 0.7 * surface + 0.3 * air, "°C", "eq. 12.15");
}
