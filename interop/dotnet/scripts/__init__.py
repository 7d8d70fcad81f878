"""The calls that both sides make. Each public function of a module is a script, and takes an `Sdk`.

A module's name starts with its area: dfs, eum, pfs or projections. `AREA_rewrites` holds no scripts, but `REWRITES`:
the Java for each member that the naming rules alone do not port.
"""
