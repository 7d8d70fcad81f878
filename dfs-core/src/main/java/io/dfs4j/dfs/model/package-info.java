/** What users hold of an open file: the file itself, its header, its items and their data. */
package io.dfs4j.dfs.model;
