"""Reads the real DFS files."""

from dotnet.sdk import Sdk


def headers(s: Sdk) -> None:
    for path in s.corpus("dfs"):
        file = s.DfsFileFactory.DfsGenericOpen(path)
        s.survey(file, 4)
        s.survey(file.ReadItemTimeStepNext())
        with s.may_throw():
            file.GetDateTimes(False)
        file.Close()
