/** The values of a DXF header's $INSUNITS. */
export const DXF_UNITS = { in: 1, ft: 2, mm: 4, cm: 5, m: 6 } as const;
