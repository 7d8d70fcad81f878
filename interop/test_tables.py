"""Tables from other programs, imported and then read by DHI's library."""

from datetime import date, datetime, time, timedelta

import numpy as np
import openpyxl
import pandas as pd
import pytest
from openpyxl.utils.datetime import CALENDAR_MAC_1904, CALENDAR_WINDOWS_1900

import dhi_dfs
from test_export import dfs, run, values


def imported(table, *options):
    dfs("import", table, table.with_suffix(".dfs0"), *options)
    return dhi_dfs.read(table.with_suffix(".dfs0"))


@pytest.mark.parametrize("epoch", [CALENDAR_WINDOWS_1900, CALENDAR_MAC_1904], ids=["1900", "1904"])
def test_a_workbook_keeps_its_dates_and_values(tmp_path, epoch):
    book = openpyxl.Workbook()
    book.epoch = epoch
    book.active.append(["Harbour"])
    book.active.append(["Time", "Water Level [m]", "Flag", "Easting"])
    levels = np.random.default_rng(1).normal(size=500).round(3)
    for i, level in enumerate(levels):
        when = datetime(2024, 2, 28) + timedelta(minutes=10 * i)
        book.active.append([when, None if i == 3 else level, "G", 6123456.789 + i])
    book.save(tmp_path / "a.xlsx")
    file = imported(tmp_path / "a.xlsx")
    assert (file.time.start, file.time.step) == ("2024-02-28 00:00:00", 600)
    level, easting = file.items
    assert (level.name, level.eum_type, level.eum_unit) == ("Water Level [m]", 100000, 1000)
    assert values(file, level).tolist() == [None if i == 3 else np.float32(x) for i, x in enumerate(levels)]
    np.testing.assert_allclose(values(file, easting), 6123456.789 + np.arange(500), rtol=1e-15)


def test_dates_of_the_strict_form_are_refused_by_name(tmp_path):
    book = openpyxl.Workbook(iso_dates=True)
    book.active.append(["Time", "Q"])
    book.active.append([datetime(2024, 3, 1), 1])
    book.save(tmp_path / "a.xlsx")
    status, message = run("import", tmp_path / "a.xlsx", tmp_path / "a.dfs0")
    assert status == 2
    assert "Strict Open XML" in message


def test_a_date_cell_and_a_time_cell_are_one_time(tmp_path):
    book = openpyxl.Workbook()
    for row in ["Date", "Time", "Q"], [date(2024, 3, 1), time(23, 30), 1], [date(2024, 3, 2), time(0, 0), 2]:
        book.active.append(row)
    book.save(tmp_path / "a.xlsx")
    file = imported(tmp_path / "a.xlsx")
    assert (file.time.start, file.time.step, len(file.items)) == ("2024-03-01 23:30:00", 1800, 1)


def test_stations_are_spread_as_pandas_spreads_them(tmp_path):
    random = np.random.default_rng(2)
    times = pd.date_range("2024-03-01", periods=40, freq="h")
    rows = pd.MultiIndex.from_product([["A", "B", "C"], times], names=["Site", "Time"]).to_frame(index=False)
    rows["Level"] = random.integers(0, 99, len(rows))
    rows = rows.sample(frac=0.8, random_state=3)
    rows.to_excel(tmp_path / "a.xlsx", index=False)
    file = imported(tmp_path / "a.xlsx", "--station-column", "Site")
    want = rows.pivot(index="Time", columns="Site", values="Level")
    assert file.time.start == str(want.index[0])
    assert sorted(item.name for item in file.items) == ["A: Level", "B: Level", "C: Level"]
    for item in file.items:
        np.testing.assert_array_equal(values(file, item).filled(np.nan), want[item.name[0]])
