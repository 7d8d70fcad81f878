/**
 * PFS, the text format of MIKE set-up files. {@link io.dfs4j.pfs.PFSFile} reads and changes a file,
 * {@link io.dfs4j.pfs.PFSBuilder} makes a new one, and {@link io.dfs4j.pfs.PFSTokenReader} streams one of any size.
 * Failures are {@link io.dfs4j.pfs.PFSException}s.
 */
package io.dfs4j.pfs;
