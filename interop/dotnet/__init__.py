"""Holds dfs4j against DHI's .NET SDK.

A script in `scripts/` makes calls in .NET's names. A process of its own runs it on the SDK and records every call with
its result; the JVM then makes the same calls by the rules of docs/porting.md, and every result is compared.
"""
