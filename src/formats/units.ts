export const METRES = { mm: 1e-3, cm: 1e-2, m: 1, in: 0.0254, ft: 0.3048 } as const;

export type Unit = keyof typeof METRES;

/** The values of a DXF header's $INSUNITS. */
export const DXF_UNITS = { in: 1, ft: 2, mm: 4, cm: 5, m: 6 } as const;
