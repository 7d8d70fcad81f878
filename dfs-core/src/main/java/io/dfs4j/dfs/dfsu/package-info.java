/**
 * Flexible meshes: dfsu files and {@code .mesh} files, their builders, and what is computed from their geometry.
 *
 * <p>A node or element <em>index</em> counts from 0. A node <em>number</em>, as in an element table, is the index plus
 * 1. An <em>id</em> is only a label.
 */
package io.dfs4j.dfs.dfsu;
