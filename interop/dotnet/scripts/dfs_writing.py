"""Builds generic files from seeded parts, and compares their bytes."""

import numpy as np

from dotnet.dfs_samples import DTYPES, add_item, builder, level, read_all, spatial_axes, temporal_axes, values
from dotnet.sdk import Sdk

DRAFT = "ItemNumber UsedElementCount"


def every_axis_and_type(s: Sdk) -> None:
    random = np.random.default_rng(1)
    types = list(DTYPES)
    for i, (kind, axis) in enumerate(spatial_axes(s, random).items()):
        simple_type = types[i % 5]
        s.about(f"{kind} {simple_type}")
        new = builder(s, temporal_axes(s, s.eumUnit.eumUhour)[i % 4])
        new.SetItemStatisticsType([s.StatType.NoStat, s.StatType.RegularStat, s.StatType.LargevalStat][i % 3])
        item = new.CreateDynamicItemBuilder()
        item.Set(kind, level(s), getattr(s.DfsSimpleType, simple_type))
        item.SetValueType(list(s.DataValueType)[i % 5])
        item.SetAxis(axis)
        item.SetReferenceCoordinates(1.5, -2, 0.1)
        item.SetOrientation(10, 20, 30.5)
        item.SetAssociatedStaticItem(1)
        item.Validate()
        s.survey(info := item.GetDynamicItemInfo(), 1, skip="UsedElementCount")
        with s.differs("An object that is in no file yet"):
            _ = info.UsedElementCount
        new.AddDynamicItem(info)
        new.Validate()
        new.CreateFile(path := s.path(kind))
        static = new.CreateStaticItemBuilder()
        static.Set("Bed", level(s), getattr(s.DfsSimpleType, simple_type))
        static.SetAxis(axis)
        static.SetData(values(random, axis.SizeOfData, simple_type))
        static.Validate()
        s.survey(new.AddStaticItem(static.GetStaticItem()), 1, skip=DRAFT)
        file = new.GetFile()
        for time in 2, 2.5, 7:
            file.WriteItemTimeStepNext(time, values(random, axis.SizeOfData, simple_type, gap=True))
        s.survey(file, skip="TimeAxis")
        with s.differs("A file while it is written", when=i % 2):
            s.survey(file.FileInfo.TimeAxis)
        file.Close()
        s.same_bytes(path)
        read_all(s, path)


def shorts(s: Sdk) -> None:
    for simple_type in "Short", "UShort":
        new = builder(s, temporal_axes(s, s.eumUnit.eumUsec)[0])
        add_item(s, new, "Counts", s.DfsFactory().CreateAxisDummy(4), simple_type)
        new.CreateFile(path := s.path(simple_type))
        file = new.GetFile()
        file.WriteItemTimeStepNext(0, values(np.random.default_rng(2), 4, simple_type))
        file.Close()
        with s.differs("Statistics in the header"):
            theirs = s.same_bytes(path) or b""
        read_all(s, s.write("theirs", theirs))


def header(s: Sdk) -> None:
    random, factory = np.random.default_rng(3), s.DfsFactory()
    new = factory.CreateGenericDfsBuilder("", "", 0)
    s.survey(new)
    new.SetFileTitle("Title")
    new.SetApplicationTitle("Program")
    new.SetApplicationVersionNo(-2)
    new.SetDataType(1234)
    new.SetGeographicalProjection(factory.CreateProjectionUndefined())
    new.SetTemporalAxis(temporal_axes(s, s.eumUnit.eumUsec)[1])
    new.DeleteValueFloat, new.DeleteValueDouble, new.DeleteValueByte = -9.5, -99.5, 200
    new.DeleteValueInt, new.DeleteValueUnsignedInt = -7, 4_000_000_000
    s.survey(new)
    for simple_type in DTYPES:
        new.AddCustomBlock(simple_type, values(random, 3, simple_type))
    s.exactly(new, "AddCustomBlock(string, Array)", "Any", values(random, 2))
    for block in (
        factory.CreateCustomBlock("Typed", values(random, 2)),
        s.exactly(factory, "CreateCustomBlock(string, Array)", "Any", values(random, 2, "Int")),
    ):
        block[1] = block.ToArray()[0]
        new.AddCustomBlock(block)
    add_item(s, new, "Level", factory.CreateAxisEqD0())
    new.CreateFile(path := s.path("header.dfs0"))
    s.survey(new.AddStaticItem("Plain", values(random, 3, "Int")), skip=DRAFT)
    s.survey(new.AddStaticItem("One", level(s), values(random, 2, "Double")), skip=DRAFT)
    s.survey(static := factory.CreateStaticItem("Made", level(s), values(random, 2)), skip=DRAFT)
    new.AddStaticItem(static)
    new.GetFile().Dispose()
    s.same_bytes(path)
    file = s.DfsFileFactory.DfsGenericOpen(path)
    for block in file.FileInfo.CustomBlocks:
        block.ToArray()
        _ = block[0]
    file.Close()
    read_all(s, path)


def compressed(s: Sdk) -> None:
    random = np.random.default_rng(4)
    new = builder(s, temporal_axes(s, s.eumUnit.eumUsec)[0])
    new.SetEncodingKey([0, 1, 1], [2, 0, 2], [0, 3, 1])
    add_item(s, new, "Level", s.DfsFactory().CreateAxisEqD3(s.eumUnit.eumUmeter, 2, 0, 1, 3, 0, 1, 4, 0, 1))
    new.CreateFile(path := s.path("compressed.dfs3"))
    file = new.GetFile()
    file.WriteItemTimeStepNext(0, values(random, 24))
    file.Close()
    s.same_bytes(path)
    read_all(s, path)


def to_a_stream(s: Sdk) -> None:
    for kind, axis in enumerate(temporal_axes(s, s.eumUnit.eumUsec)):
        s.about(kind)
        new = builder(s, axis)
        new.SetNumberOfTimeSteps(2)
        if kind % 2:
            new.SetTimeInfo(2, 5)
        add_item(s, new, "Level", s.DfsFactory().CreateAxisDummy(3))
        new.CreateStream(stream := s.stream(path := s.path(f"stream {kind}.dfs1"), write=True))
        file = new.GetFile()
        for time in 2, 7:
            file.WriteItemTimeStepNext(time, values(np.random.default_rng(time), 3))
        file.Close()
        s.close(stream)
        with s.differs("Statistics in the header"):
            theirs = s.same_bytes(path) or b""
        read_all(s, s.write(f"theirs {kind}", theirs))
        file = s.DfsFileFactory.DfsGenericOpen(s.stream(path), s.DfsParameters())
        s.survey(file.FileInfo.TimeAxis)
        s.survey(file.ReadItemTimeStepNext())
        file.Close()


def conversion_on_write(s: Sdk) -> None:
    new = builder(s, temporal_axes(s, s.eumUnit.eumUsec)[0])
    item = new.CreateDynamicItemBuilder()
    item.Set("Level", level(s), s.DfsSimpleType.Float)
    item.SetValueType(s.DataValueType.Instantaneous)
    item.SetAxis(s.DfsFactory().CreateAxisEqD1(s.eumUnit.eumUmeter, 4, 10, 20))
    item.SetUnitConversion(s.UnitConversionType.FreeConversion, s.eumUnit.eumUfeet)
    item.SetAxisUnitConversion(s.UnitConversionType.FreeConversion, s.eumUnit.eumUkilometer)
    new.AddDynamicItem(item.GetDynamicItemInfo())
    new.CreateFile(path := s.path("converted.dfs1"))
    file = new.GetFile()
    file.WriteItemTimeStepNext(0, values(np.random.default_rng(5), 4))
    with s.within(relative=1e-6):
        s.survey(file.ItemInfo)
    file.Close()
    with s.differs("Reference coordinates under a conversion of the axis"):
        s.same_bytes(path)
    file = s.DfsFileFactory.DfsGenericOpen(path)
    s.survey([file.ItemInfo[0].SpatialAxis, file.ReadItemTimeStepNext()])
    file.Close()


def one_static_value(s: Sdk) -> None:
    new = builder(s, temporal_axes(s, s.eumUnit.eumUsec)[0])
    add_item(s, new, "Level", s.DfsFactory().CreateAxisEqD0())
    new.CreateFile(s.path("static.dfs0"))
    axis = new.AddStaticItem("One", np.ones(1)).SpatialAxis
    with s.differs("A static item of one value"):
        _ = axis.AxisType


def out_of_order(s: Sdk) -> None:
    factory = s.DfsFactory()
    with s.may_throw():
        empty = s.DfsBuilder.Create("", "", 0)
        with s.differs("The wording of messages"):
            empty.Validate()
        empty.CreateFile(s.path("empty"))
        empty.GetFile()
        empty.AddStaticItem("Early", np.zeros(2))
        item = empty.CreateDynamicItemBuilder()
        with s.differs("The wording of messages"):
            item.Validate()
        item.GetDynamicItemInfo()
        new = builder(s, temporal_axes(s, s.eumUnit.eumUsec)[0])
        new.CreateFile(s.path("no items"))
        new = builder(s, temporal_axes(s, s.eumUnit.eumUsec)[0])
        add_item(s, new, "Level", factory.CreateAxisDummy(2))
        new.CreateFile(s.path("late"))
        new.SetFileTitle("Late")
        new.SetDataType(1)
        new.AddCustomBlock("Late", np.zeros(1))
        file = new.GetFile()
        new.AddStaticItem("Late", np.zeros(2))
        new.GetFile()
        file.WriteItemTimeStepNext(0, np.zeros(1, np.float32))
        file.WriteItemTimeStepNext(0, np.zeros(2))
        with s.differs("An array of the wrong length"):
            file.WriteItemTimeStepNext(0, np.zeros(3, np.float32))
        file.WriteItemTimeStep(1, 5, 0, np.zeros(2, np.float32))
        file.WriteItemTimeStep(2, 0, 0, np.zeros(2, np.float32))
        file.Close()
        file.Close()
        file.WriteItemTimeStepNext(0, np.zeros(2, np.float32))
