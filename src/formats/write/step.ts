import { METRES, type Unit } from '../units.ts';
import { exportableRuns, type Model, meshOf, spatial, type WriteOptions } from './model.ts';
import { nurbsOf } from './nurbs.ts';
import { list, real, StepData, stepString } from './step-data.ts';
import { exactShells, facetedShells } from './step-shells.ts';

function lengthUnit(data: StepData, units: Unit): string {
  const prefix = { mm: '.MILLI.', cm: '.CENTI.', m: '$', in: '$', ft: '$' }[units];
  const metric = data.add(`(LENGTH_UNIT()NAMED_UNIT(*)SI_UNIT(${prefix},.METRE.))`);
  if (units !== 'in' && units !== 'ft') return metric;
  const measure = data.add(`LENGTH_MEASURE_WITH_UNIT(LENGTH_MEASURE(${real(METRES[units])}),${metric})`);
  const exponents = data.add('DIMENSIONAL_EXPONENTS(1.,0.,0.,0.,0.,0.,0.)');
  return data.add(
    `(CONVERSION_BASED_UNIT('${units === 'in' ? 'INCH' : 'FOOT'}',${measure})LENGTH_UNIT()NAMED_UNIT(${exponents}))`,
  );
}

function geometricContext(data: StepData, units: Unit): string {
  const length = lengthUnit(data, units);
  const angle = data.add('(NAMED_UNIT(*)PLANE_ANGLE_UNIT()SI_UNIT($,.RADIAN.))');
  const solidAngle = data.add('(NAMED_UNIT(*)SI_UNIT($,.STERADIAN.)SOLID_ANGLE_UNIT())');
  const accuracy = data.add(
    `UNCERTAINTY_MEASURE_WITH_UNIT(LENGTH_MEASURE(1.E-7),${length},'distance_accuracy_value','')`,
  );
  return data.add(
    `(GEOMETRIC_REPRESENTATION_CONTEXT(3)GLOBAL_UNCERTAINTY_ASSIGNED_CONTEXT((${accuracy}))` +
      `GLOBAL_UNIT_ASSIGNED_CONTEXT((${length},${angle},${solidAngle}))REPRESENTATION_CONTEXT('',''))`,
  );
}

function productShape(data: StepData, name: string): string {
  const application = data.add("APPLICATION_CONTEXT('automotive design')");
  data.add(`APPLICATION_PROTOCOL_DEFINITION('international standard','automotive_design',2000,${application})`);
  const product = data.add(
    `PRODUCT(${name},${name},'',(${data.add(`PRODUCT_CONTEXT('',${application},'mechanical')`)}))`,
  );
  const formation = data.add(`PRODUCT_DEFINITION_FORMATION('','',${product})`);
  const stage = data.add(`PRODUCT_DEFINITION_CONTEXT('part definition',${application},'design')`);
  return data.add(
    `PRODUCT_DEFINITION_SHAPE('','',${data.add(`PRODUCT_DEFINITION('design','',${formation},${stage})`)})`,
  );
}

/** One AP214 part: solids for closed shells, surface models for open ones, and a wireframe of curves and points. */
export function write(model: Model, options: WriteOptions): string {
  const data = new StepData();
  const name = stepString(options.name ?? 'geometry');
  const context = geometricContext(data, options.units ?? 'mm');
  const whole = data.add(
    `SHAPE_REPRESENTATION(${name},(${data.placement([0, 0, 0], [0, 0, 1], [1, 0, 0])}),${context})`,
  );
  data.add(`SHAPE_DEFINITION_REPRESENTATION(${productShape(data, name)},${whole})`);
  const represent = (kind: string, item: string) => {
    const part = data.add(`${kind}_SHAPE_REPRESENTATION('',(${data.add(item)}),${context})`);
    data.add(`SHAPE_REPRESENTATION_RELATIONSHIP('','',${whole},${part})`);
  };
  const shells = [
    ...model.surfaces.flatMap((surface) => exactShells(data, surface) ?? facetedShells(data, meshOf(surface, options))),
    ...model.meshes.flatMap((mesh) => facetedShells(data, mesh)),
  ];
  for (const { faces, closed } of shells) {
    const shell = data.add(`${closed ? 'CLOSED' : 'OPEN'}_SHELL('',${list(faces)})`);
    if (closed) represent('ADVANCED_BREP', `MANIFOLD_SOLID_BREP(${name},${shell})`);
    else represent('MANIFOLD_SURFACE', `SHELL_BASED_SURFACE_MODEL(${name},(${shell}))`);
  }
  const wires = [
    ...model.curves.flatMap(exportableRuns).map((run) => data.curve(nurbsOf(run))),
    ...model.points.flatMap(spatial).map((point) => data.point(point)),
  ];
  if (wires.length > 0) represent('GEOMETRICALLY_BOUNDED_WIREFRAME', `GEOMETRIC_CURVE_SET(${name},${list(wires)})`);
  const header = `FILE_DESCRIPTION((''),'2;1');\nFILE_NAME(${name},'',(''),(''),'rete-geometry','rete-geometry','');`;
  const schema = "FILE_SCHEMA(('AUTOMOTIVE_DESIGN { 1 0 10303 214 1 1 1 1 }'));";
  return `ISO-10303-21;\nHEADER;\n${header}\n${schema}\nENDSEC;\nDATA;\n${data.lines.join('\n')}\nENDSEC;\nEND-ISO-10303-21;\n`;
}
