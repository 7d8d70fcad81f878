"""The item types and units that the .NET SDK 23.0 names, but that no native library at hand knows.

Only their names and codes are DHI's. The descriptions are made from the names, and a unit has a factor only if its
name fixes it.
"""

import re

FIRST_ITEM = 110313
ITEM_NAMES = """
    AngularFrequency StemDiameter VegetationDensity ElasticModulus BladeWidth BladeThickness PlantDensity Thickness
    CarbonEmmisionFactor AluminiumAl BismuthBi CalciumCa CadmiumCd CobaltCo ChromiumCr CopperCu IronFe PotassiumK
    LithiumLi MagnesiumMg ManganeseMn SodiumNa NickelNi LeadPb StrontiumSr ZincZn SilverAg BariumBa BerylliumBe IndiumIn
    VanadiumV ArsenicAs SulfurS MolybdenumMo PhosphorusP MercuryHg AntimonySb SeleniumSe UraniumU BoronB
    OxidationReductionPotentialORP TotalSuspendedSolidsTSS TotalDissolvedSolidsTDS ChlorideCl TurbidityNTU SulphateSO4
    PhosphatePO4 NitrateNO3 NitriteNO2 FluorideF TotalAlkanlinity ChemicalOxygenDemandCOD
"""

POUND, FOOT, KILOWATT_HOUR = 0.45359237, 0.3048, 3.6e6
MASS_PER_ENERGY = 5630

# The name, code, description and abbreviation; then the base unit, and the factor to SI.
FIXED_UNITS = [
    ("eumUgramPerCubicCentimeter", 2222, "gram/cm^3", "g/cm^3", 2200, 1000.0),
    ("eumUmilligramPerMin", 4221, "mg/min", "mg/min", 4200, 1e-6 / 60),
    ("eumUkilogramPerKiloWattHour", 5630, "kg/kilowatt-hour", "kg/kWh", MASS_PER_ENERGY, 1 / KILOWATT_HOUR),
    ("eumUpoundPerKiloWattHour", 5631, "pound/kilowatt-hour", "lb/kWh", MASS_PER_ENERGY, POUND / KILOWATT_HOUR),
    ("eumUGigaPascal", 6111, "gigapascal", "GPa", 5400, 1e9),
    ("eumUPerSquareFeet", 9304, "per feet^2", "/ft^2", 9300, 1 / FOOT**2),
]

# Flows per root of a pressure. The name does not say whether a meter is a length or a head of water.
OPEN_UNITS = [
    ("eumUliterPerSecPerMeter2OneHalf", 7530, "liter/sec/meter^(1/2)", "l/s/m^(1/2)"),
    ("eumUliterPerMinPerMeter2OneHalf", 7531, "liter/min/meter^(1/2)", "l/min/m^(1/2)"),
    ("eumUMegaLiterPerDayPerMeter2OneHalf", 7532, "Ml/day/meter^(1/2)", "Ml/d/m^(1/2)"),
    ("eumUm3PerHourPerMeter2OneHalf", 7533, "meter^3/hour/meter^(1/2)", "m^3/h/m^(1/2)"),
    ("eumUm3PerDayPerMeter2OneHalf", 7534, "meter^3/day/meter^(1/2)", "m^3/d/m^(1/2)"),
    ("eumUft3PerSecPerPsi2OneHalf", 7535, "feet^3/sec/psi^(1/2)", "ft^3/s/psi^(1/2)"),
    ("eumUgallonPerMinPerPsi2OneHalf", 7536, "gallon/min/psi^(1/2)", "gal/min/psi^(1/2)"),
    ("eumUMgalPerDayPerPsi2OneHalf", 7537, "Mgal/day/psi^(1/2)", "Mgal/d/psi^(1/2)"),
    ("eumUMgalUKPerDayPerPsi2OneHalf", 7538, "MgalUK/day/psi^(1/2)", "MgalUK/d/psi^(1/2)"),
    ("eumUacftPerDayPerPsi2OneHalf", 7539, "acre-feet/day/psi^(1/2)", "ac-ft/d/psi^(1/2)"),
    ("eumUm3PerHourPerBar2OneHalf", 7540, "meter^3/hour/bar^(1/2)", "m^3/h/bar^(1/2)"),
]


def description(name: str) -> str:
    """`StemDiameter` gives `Stem Diameter`, and `NitrateNO3` gives `Nitrate (NO3)`."""
    words = re.sub(r"(?<=[a-z])(?=[A-Z])", " ", name).replace("Emmision", "Emission").replace("Alkanl", "Alkal")
    return re.sub(r" ([A-Z][a-z]?|[A-Z\d]+)$", r" (\1)", words)


ITEMS = [("eumI" + name, code, description(name)) for code, name in enumerate(ITEM_NAMES.split(), FIRST_ITEM)]
ITEM_CODES = [item[1] for item in ITEMS]
UNIT_CODES = [unit[1] for unit in FIXED_UNITS] + [unit[1] for unit in OPEN_UNITS]
