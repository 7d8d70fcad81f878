/** What the formats share. It is no API. */
@NullMarked
package io.dfs4j.formats.internal;

import org.jspecify.annotations.NullMarked;
