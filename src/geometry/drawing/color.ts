/** `#rrggbb` for a hue in degrees, and a saturation and a lightness from 0 to 1. */
export function hslColor(hue: number, saturation: number, lightness: number): string {
  const reach = saturation * Math.min(lightness, 1 - lightness);
  const channel = (primary: number) => {
    const away = Math.abs((((hue % 360) - primary + 900) % 360) - 180);
    const level = lightness + reach * Math.max(-1, Math.min(1, (90 - away) / 30));
    return Math.round(255 * level)
      .toString(16)
      .padStart(2, '0');
  };
  return `#${[0, 120, 240].map(channel).join('')}`;
}
