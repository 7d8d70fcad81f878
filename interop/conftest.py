import os

import pytest

from project import CORPUS


@pytest.fixture(scope="session")
def corpus():
    """The folder of real MIKE files."""
    if not CORPUS.is_dir():
        stop = pytest.fail if "DFS4J_REQUIRE_CORPUS" in os.environ else pytest.skip
        stop(f"this test needs {CORPUS}, which is not part of the project")
    return CORPUS
