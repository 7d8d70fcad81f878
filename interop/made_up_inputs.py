"""What a modeller gets from others, for the manual: a gauge, a wind field, a survey and the like, and a set-up."""

import json
from datetime import datetime, timedelta
from pathlib import Path

import netCDF4
import numpy as np
from mikecore.Projections import MapProjection

from made_up_bay import EAST, HEIGHT, NORTH, START, WIDTH, depth, gale, storm_level

SETUP = """\
// A made-up set-up in the form of MIKE 21 FM's. It has too few keywords to be run.
[FemEngineHD]
   [DOMAIN]
      file_name = |.\\storm.mesh|
   EndSect  // DOMAIN

   [TIME]
      start_time = 2024, 3, 1, 0, 0, 0
      time_step_interval = 600.0
      number_of_time_steps = 72
   EndSect  // TIME

   [HYDRODYNAMIC_MODULE]
      [WIND_FORCING]
         type = 0
         format = 3
         file_name = ||
      EndSect  // WIND_FORCING

      [OUTPUTS]
         [OUTPUT_1]
            file_name = 'storm.dfsu'
            time_step_frequency = 6
         EndSect  // OUTPUT_1

      EndSect  // OUTPUTS

   EndSect  // HYDRODYNAMIC_MODULE

EndSect  // FemEngineHD
"""
# In the bay's own coordinates.
STATIONS = {"Mouth": (1000, 4500), "Harbour": (9000, 4000)}


def date(hours: float) -> datetime:
    return datetime.fromisoformat(START) + timedelta(hours=hours)


def lon_lat(x: float, y: float) -> list[float]:
    return [round(degrees, 4) for degrees in MapProjection("UTM-33").Proj2Geo(EAST + x, NORTH + y)]


def gauge() -> str:
    """The harbour's logger: centimetres, the day first, and -999 for a gap. Its storm is higher than the model's."""
    hours = np.arange(145) / 6
    level = 100 * (storm_level(hours, STATIONS["Harbour"][0]) + 0.12 * gale(hours) + 0.02 * np.sin(5 * hours))
    level[40:44] = -999
    rows = (f"{date(at):%d/%m/%Y,%H:%M},{value:.0f}\n" for at, value in zip(hours, level, strict=True))
    return "Harbour tide gauge\nDate,Time,Level\n" + "".join(rows)


def write_wind(path: Path) -> None:
    """Laid out as ERA5 is, with latitudes that fall."""
    hours, lat, lon = np.arange(0, 25, 3), np.linspace(55.7, 55.4, 4), np.linspace(12.5, 12.9, 5)
    strength = gale(hours)[:, None, None] * (1 + (lat[:, None] - 55.5) - 0.5 * (lon - 12.7))
    with netCDF4.Dataset(path, "w", format="NETCDF3_CLASSIC") as file:
        axes = {"time": (hours, f"hours since {START}"), "latitude": (lat, "degrees_north")}
        for name, (values, units) in (axes | {"longitude": (lon, "degrees_east")}).items():
            file.createDimension(name, len(values))
            axis = file.createVariable(name, "f8", (name,))
            axis.units, axis[:] = units, values
        for name, long_name, units, values in (
            ("u10", "10 metre U wind component", "m s**-1", 5 + 18 * strength),
            ("v10", "10 metre V wind component", "m s**-1", 2 - 6 * strength),
            ("msl", "Mean sea level pressure", "Pa", 101_300 - 3000 * strength),
        ):
            variable = file.createVariable(name, "f4", ("time", "latitude", "longitude"))
            variable.long_name, variable.units, variable[:] = long_name, units, values


def terrain() -> str:
    x, y = np.meshgrid(np.arange(250, WIDTH, 500), np.arange(250, HEIGHT, 500)[::-1])
    header = f"ncols {x.shape[1]}\nnrows {x.shape[0]}\nxllcorner {EAST:.0f}\nyllcorner {NORTH:.0f}\ncellsize 500\n"
    rows = (" ".join(f"{-below:.1f}" if below > 0 else "-9999" for below in row) + "\n" for row in depth(x, y))
    return header + "NODATA_value -9999\n" + "".join(rows)


def survey() -> str:
    """The harbour after it was dredged by a metre."""
    x, y = (axis.ravel() for axis in np.meshgrid(np.arange(8000, 10001, 250), np.arange(3000, 5001, 250)))
    return "".join(f"{EAST + a:.0f} {NORTH + b:.0f} {-1 - c:.2f}\n" for a, b, c in zip(x, y, depth(x, y), strict=True))


def harbour() -> str:
    ring = [lon_lat(x, y) for x, y in ((8000, 2500), (11000, 2500), (11000, 5500), (8000, 5500), (8000, 2500))]
    polygon = {"type": "Polygon", "coordinates": [ring]}
    feature = {"type": "Feature", "properties": {"name": "Harbour"}, "geometry": polygon}
    return json.dumps({"type": "FeatureCollection", "features": [feature]}) + "\n"


def stations() -> str:
    return "name,lon,lat\n" + "".join("{},{},{}\n".format(name, *lon_lat(*at)) for name, at in STATIONS.items())


def ferry() -> str:
    """A track from the mouth to the harbour."""
    rows = ("{},{},{}\n".format(date(12 + i / 4), *lon_lat(1000 + 2000 * i, 4000)) for i in range(5))
    return "time,lon,lat\n" + "".join(rows)


def write_all(folder: Path) -> None:
    texts = {
        "gauge.csv": gauge(),
        "calm.m21fm": SETUP.replace("\n", "\r\n"),
        "terrain.asc": terrain(),
        "survey.xyz": survey(),
        "harbour.geojson": harbour(),
        "stations.csv": stations(),
        "ferry.csv": ferry(),
    }
    for name, text in texts.items():
        (folder / name).write_bytes(text.encode("ascii"))
    write_wind(folder / "wind.nc")
