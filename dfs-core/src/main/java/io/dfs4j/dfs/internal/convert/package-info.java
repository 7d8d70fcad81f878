/** An open file as it is seen through the plugin and through converters. */
package io.dfs4j.dfs.internal.convert;
