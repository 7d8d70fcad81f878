/** The charsets that the text of a header can have. */
package io.dfs4j.dfs.internal.text;
