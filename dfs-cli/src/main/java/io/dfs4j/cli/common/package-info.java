/** What all subcommands share: errors, inputs, outputs, the choice of items, and progress. */
@NullMarked
package io.dfs4j.cli.common;

import org.jspecify.annotations.NullMarked;
