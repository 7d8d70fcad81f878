/** Static and dynamic items as users see them, with their unit conversions. */
package io.dfs4j.dfs.internal.items;
