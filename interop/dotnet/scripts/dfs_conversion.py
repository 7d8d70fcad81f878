"""Unit conversion, the parameters of opening, and the converters."""

from typing import Any

import numpy as np

from dotnet.dfs_samples import read_all, series, temporal_axes, values
from dotnet.sdk import Sdk

CHOICE = "ConversionType ConversionUnit AxisConversionType AxisConversionUnit DynamicItemInfo StaticItem"
UNSET = " ReferenceCoordinateX ReferenceCoordinateY ReferenceCoordinateZ"


def _sample(s: Sdk, kind: int = 0) -> str:
    return series(s, "sample.dfs1", temporal_axes(s, s.eumUnit.eumUhour)[kind], [2, 2.5, 7], 4, 1)


def _converters(s: Sdk) -> dict[str, Any]:
    return {
        "delete": s.DfsConvertDeleteValues(-999.0, -99.0),
        "double": s.DfsConvertFloatToDouble(),
        "base": s.DfsConvertToBaseUnit(),
        "ubg": s.DfsConvertToUbg(),
    }


def of_an_item(s: Sdk) -> None:
    path = _sample(s)
    for conversion in s.UnitConversionType:
        s.about(conversion.name)
        file = s.DfsFileFactory.DfsGenericOpen(path)
        item = file.ItemInfo[0]
        item.SetUnitConversion(conversion, s.eumUnit.eumUinch)
        item.SetAxisUnitConversion(conversion, s.eumUnit.eumUkilometer)
        with s.within(relative=1e-7):
            s.survey([item, file.ReadItemTimeStep(1, 1)], skip="ConversionUnit AxisConversionUnit")
        with s.differs("What an item says of its conversion", when=conversion.name != "FreeConversion"):
            _ = item.ConversionUnit, item.AxisConversionUnit
        static = file.ReadStaticItem(1)
        static.SetUnitConversion(conversion, s.eumUnit.eumUinch)
        s.survey(static, 1, skip="ConversionUnit")
        file.Close()
    file = s.DfsFileFactory.DfsGenericOpen(path)
    with s.differs("An argument that means nothing"):
        file.ItemInfo[0].SetUnitConversion(s.UnitConversionType.FreeConversion, s.eumUnit.eumUsec)
    file.Close()


def to_the_first_registered_unit(s: Sdk) -> None:
    for path in s.corpus("dfs"):
        if path.lower().endswith(".dfs0"):
            file = s.DfsFileFactory.DfsGenericOpen(path)
            for item in file.ItemInfo[:4]:
                item.SetUnitConversion(s.UnitConversionType.FirstRegisteredUnitConversion, s.eumUnit.eumUUnitUndefined)
                s.survey(file.ReadItemTimeStep(item.ItemNumber, file.FileInfo.TimeAxis.NumberOfTimeSteps // 2))
            file.Close()


def parameters(s: Sdk) -> None:
    s.survey([s.DfsParameters(), s.DfsFileFactory.CreateDefaultParameters()])
    for choice, kinds in ("UbgConversion", [1]), ("ModifyTimes", [2, 3]), ("EnablePlugin", [0]):
        for kind in kinds:
            s.about(f"{kind} {choice}")
            chosen = s.DfsParameters()
            setattr(chosen, choice, True)
            s.survey(chosen)
            file = s.DfsFileFactory.DfsGenericOpen(_sample(s, kind), chosen)
            with s.within(relative=1e-7):
                s.survey([file.FileInfo.TimeAxis, file.ItemInfo[0], file.ReadStaticItem(1)], skip=CHOICE + UNSET)
            s.survey(file.ReadItemTimeStep(1, 2))
            file.Close()


def plugin(s: Sdk) -> None:
    chosen = s.DfsParameters()
    chosen.EnablePlugin = True
    file = s.DfsFileFactory.DfsGenericOpen(s.copy("sdk-examples/OresundHD.dfs2"), chosen)
    with s.differs("EnablePlugin"):
        s.survey(file.ItemInfo, 0)
    file.Close()


def through_a_file(s: Sdk) -> None:
    random = np.random.default_rng(1)
    for name, converter in _converters(s).items():
        s.about(name)
        chosen = s.DfsParameters()
        s.add(chosen.Converters, converter)
        file = s.DfsFileFactory.DfsGenericOpenEdit(path := _sample(s), chosen)
        with s.differs("The delete values of a converted file", when=name == "delete"):
            s.survey(file.FileInfo, 1)
        with s.within(relative=1e-7):
            s.survey(file.ItemInfo, skip=CHOICE + UNSET)
            s.survey(static := file.ReadStaticItem(1), skip=CHOICE + UNSET + " AxisUnit")
        with s.differs("An undefined unit under a unit converter", when=name in ("base", "ubg")):
            _ = static.SpatialAxis.AxisUnit
        with s.differs("What an item says of its conversion", when=name in ("base", "ubg")):
            s.survey(file.ItemInfo[0], 1, skip="DynamicItemInfo" + UNSET)
        s.survey([record := file.ReadItemTimeStep(1, 1), file.ReadItemTimeStepNext()])
        file.WriteItemTimeStep(1, 0, 0, record.Data[::-1].copy())
        file.WriteItemTimeStepNext(0, values(random, 4, "Double"))
        file.WriteStaticItemData(static, static.Data[::-1].copy())
        file.Close()
        s.same_bytes(path)
        read_all(s, path)


def on_their_own(s: Sdk) -> None:
    path = _sample(s)
    for name, converter in _converters(s).items():
        s.about(name)
        file = s.DfsFileFactory.DfsGenericOpen(path)
        converter.Initialize(file)
        for item in file.ItemInfo:
            s.survey(converter.Convert(item), 1, skip=CHOICE + UNSET)
        s.survey(record := converter.Convert(file.ReadItemTimeStep(1, 0)))
        s.survey(static := converter.Convert(file.ReadStaticItem(1)), 1, skip=CHOICE + UNSET)
        with s.differs("Revert of a unit converter, called by hand", when=name in ("base", "ubg")):
            converter.Revert(1, record.Data)
            converter.Revert(static, static.Data)
        file.Close()


def real_files_in_other_units(s: Sdk) -> None:
    for path in s.corpus("dfs"):
        for name in ("base", "ubg") if path.lower().endswith(".dfs0") else ():
            chosen = s.DfsParameters()
            s.add(chosen.Converters, _converters(s)[name])
            file = s.DfsFileFactory.DfsGenericOpen(path, chosen)
            for item, stored in zip(file.ItemInfo[:6], s.DfsFileFactory.DfsGenericOpen(path).ItemInfo, strict=False):
                with s.differs(
                    "An undefined unit under a unit converter", when=name == "base" and not stored.Quantity.UnitInt
                ):
                    _ = item.Quantity.Unit
                with s.within(relative=1e-6):
                    _ = file.ReadItemTimeStep(item.ItemNumber, file.FileInfo.TimeAxis.NumberOfTimeSteps // 2).Data
            file.Close()


def edits_through_a_converter(s: Sdk) -> None:
    chosen = s.DfsParameters()
    s.add(chosen.Converters, s.DfsConvertFloatToDouble())
    file = s.DfsFileFactory.DfsGenericOpenEdit(path := _sample(s), chosen)
    item = file.ItemInfo[0]
    item.Name, item.ValueType = "Depth", s.DataValueType.Accumulated
    item.Quantity = s.eumQuantity(s.eumItem.eumIWaterDepth, s.eumUnit.eumUmeter)
    item.SetReferenceCoordinates(1, 2, 3)
    item.SetOrientation(4, 5, 6)
    file.Flush()
    item.SetUnitConversion(s.UnitConversionType.FreeConversion, s.eumUnit.eumUcentimeter)
    item.SetAxisUnitConversion(s.UnitConversionType.FreeConversion, s.eumUnit.eumUfeet)
    with s.within(relative=1e-6):
        s.survey([item, file.ReadItemTimeStep(1, 0)], skip="DynamicItemInfo")
    file.Close()
    read_all(s, path)
