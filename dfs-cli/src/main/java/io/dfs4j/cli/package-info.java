/** The {@code dfs} command: a class for each subcommand. Nothing in this module is API. */
@NullMarked
package io.dfs4j.cli;

import org.jspecify.annotations.NullMarked;
