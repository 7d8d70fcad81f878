"""Turns the .NET name of an EUM item type or unit into the name of its Java constant."""

import re

# Where capitals alone do not show how the words of a name split.
RESPELLINGS = {
    "Damcrestlevel": "DamCrestLevel",
    "Demandcarryoverfraction": "DemandCarryOverFraction",
    "Depthof": "DepthOf",
    "Diverteddischarge": "DivertedDischarge",
    "Evaporationfraction": "EvaporationFraction",
    "Coeffientcfw": "CoeffientCfw",
    "Xdata": "XData",
    "Groundwaterdemand": "GroundwaterDemand",
    "Manningsn": "ManningsN",
    "Ownedfractionofinflow": "OwnedFractionOfInflow",
    "Ownedfractionofvolume": "OwnedFractionOfVolume",
    "RAOmotion": "RaoMotion",
    "RAOrotation": "RaoRotation",
    "Reductionfraction": "ReductionFraction",
    "Reductionlevel": "ReductionLevel",
    "Reductionthreshold": "ReductionThreshold",
    "Residencetime": "ResidenceTime",
    "Seepageflux": "SeepageFlux",
    "Seepagefraction": "SeepageFraction",
    "Waveamplitude": "WaveAmplitude",
    "Yieldfactor": "YieldFactor",
    "pH": "Ph",
    "dB_re_1muPa2second": "Db_re_1_mu_pa2_second",
    "dBperLambda": "DbPerLambda",
    "degreesquared": "degreeSquared",
    "radiansquared": "radianSquared",
    "nauticalmile": "nauticalMile",
    "m2mm": "m2Mm",
    "PSUM3": "PsuM3",
    "PSUft3": "PsuFt3",
    "TenTo6m3": "TenTo_6_m3",
    "North50": "North_50",
    "2One3rd": "_2_One_3rd",
    "2OneHalf": "_2_OneHalf",
}


def constant_name(dotnet_name: str) -> str:
    """`eumUmeterPerSec` gives `METER_PER_SEC`. An exponent stays with its unit, as in `M3`."""
    name = dotnet_name[len("eumU") :]
    for old, new in RESPELLINGS.items():
        name = name.replace(old, new)
    name = re.sub(r"^(\dD)(.*)", r"\2\1", name)
    name = re.sub(r"([Pp]er)(?=ft|gram|kilogram|minute|month|y)", r"\1_", name)
    name = re.sub(r"Per(\d+)", r"Per_\1_", name)
    name = re.sub(r"(?<=[a-z])(\d)D$", r"_\1d", name)
    return re.sub(r"(?<=[a-z\d])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])", "_", name).upper()
