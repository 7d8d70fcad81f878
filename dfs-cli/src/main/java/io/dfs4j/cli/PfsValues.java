package io.dfs4j.cli;

import io.dfs4j.cli.common.UserError;
import io.dfs4j.cli.common.Words;
import io.dfs4j.pfs.PFSKeyword;
import io.dfs4j.pfs.PFSParameter;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Puts a user's words into a keyword. Each takes the type of the value that it replaces, since MIKE expects that. */
final class PfsValues {
    private static final Pattern NUMBER = Pattern.compile(Words.NUMBER);

    /** What a template has in the place of a value of any type. */
    private static final Pattern PLACEHOLDER = Pattern.compile("\\$\\$.*\\$\\$");

    private PfsValues() {}

    static void set(PFSKeyword keyword, List<String> values, Path file) {
        for (int number = 1; number <= values.size(); number++) {
            if (number > keyword.getParametersCount()) {
                keyword.insertNewParameterUndefined(number);
            }
            PFSParameter parameter = keyword.getParameter(number);
            String value = values.get(number - 1);
            String expected = value.equals(parameter.toTextAsWritten()) ? null : store(parameter, value);
            if (expected != null) {
                throw new UserError(file + ": value " + number + " of " + keyword.getPath() + " is " + expected
                        + ", so it cannot be '" + value + "'");
            }
        }
        for (int number = keyword.getParametersCount(); number > values.size(); number--) {
            keyword.deleteParameter(number);
        }
    }

    /** Returns null, or else the type that the value does not fit. */
    private static @Nullable String store(PFSParameter parameter, String value) {
        boolean free = parameter.isUndefined()
                || (parameter.isString()
                        && PLACEHOLDER.matcher(parameter.toTextAsWritten()).matches());
        boolean bool = value.equalsIgnoreCase("true") || value.equalsIgnoreCase("false");
        if (parameter.isClob()) {
            return "a CLOB, which only the library can change";
        } else if (parameter.isString() && !free) {
            parameter.modifyStringParameter(value);
        } else if (isBetween('|', value)) {
            parameter.modifyFileNameParameter(value.substring(1, value.length() - 1));
        } else if (parameter.isFilename()) {
            parameter.modifyFileNameParameter(value);
        } else if (isBetween('\'', value)) {
            parameter.modifyStringParameter(value.substring(1, value.length() - 1));
        } else if (bool && (free || parameter.isBool())) {
            parameter.modifyBoolParameter(Boolean.parseBoolean(value));
        } else if (parameter.isBool()) {
            return "true or false";
        } else if (value.matches("[-+]?[0-9]{1,18}") && Math.abs(Long.parseLong(value)) <= Integer.MAX_VALUE) {
            parameter.modifyIntParameter(Integer.parseInt(value));
        } else if (NUMBER.matcher(value).matches()) {
            parameter.modifyDoubleParameter(Double.parseDouble(value));
        } else if (free) {
            parameter.modifyStringParameter(value);
        } else {
            return "one number, with a decimal point";
        }
        return null;
    }

    private static boolean isBetween(char mark, String value) {
        return value.length() >= 2 && value.charAt(0) == mark && value.charAt(value.length() - 1) == mark;
    }
}
