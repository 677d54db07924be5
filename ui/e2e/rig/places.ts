// Places around Helsinki's station, by metres from it.

export interface Place {
  lat: number;
  lon: number;
}

const METRES_PER_DEGREE = 111_320;

export const STATION: Place = { lat: 60.1712, lon: 24.9426 };

export function near(eastM: number, northM: number): Place {
  const shrink = Math.cos((STATION.lat * Math.PI) / 180);
  return {
    lat: STATION.lat + northM / METRES_PER_DEGREE,
    lon: STATION.lon + eastM / (METRES_PER_DEGREE * shrink),
  };
}
