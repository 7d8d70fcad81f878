package io.dfs4j.examples;

import java.io.File;
import java.time.format.DateTimeParseException;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/** Lists the examples, or runs one. The exit status is 1 if it fails, and 2 if it is called wrongly. */
public final class Main {
    private static final String USAGE = "Usage: java -jar dfs-examples.jar ";

    private Main() {}

    public static void main(String[] args) {
        System.exit(run(args));
    }

    static int run(String... args) {
        if (args.length == 0 || args[0].equals("--help") || args[0].equals("-h")) {
            System.out.println(USAGE + "NAME ARGUMENTS");
            System.out.println("IN is read, OUT is created, and FILE is changed in place.");
            Catalog.ALL.forEach(example -> System.out.printf("  %-47s %s%n", example.synopsis(), example.summary()));
            return 0;
        }
        for (Example example : Catalog.ALL) {
            if (example.name().equalsIgnoreCase(args[0])) {
                return run(example, Arrays.copyOfRange(args, 1, args.length));
            }
        }
        return fail(2, "There is no example " + args[0] + ". Give no arguments for a list.", "NAME ARGUMENTS");
    }

    private static int run(Example example, String[] args) {
        List<String> names = example.parameterNames();
        if (args.length != names.size()) {
            return fail(
                    2,
                    "Wrong number of arguments: expected " + names.size() + ", but got " + args.length,
                    example.synopsis());
        }
        // A builder replaces what is there, which could be an input.
        File output = names.contains("OUT") ? new File(args[names.indexOf("OUT")]) : null;
        if (output != null && output.exists()) {
            return fail(2, output + " exists already", example.synopsis());
        }
        try {
            example.program().accept(args);
            return 0;
        } catch (RuntimeException e) {
            if (output != null && output.exists() && !output.delete()) {
                System.err.println(output + " is incomplete");
            }
            return fail(1, describe(e), example.synopsis());
        }
    }

    private static String describe(RuntimeException failure) {
        if (failure instanceof NumberFormatException) {
            return "Expected a number. " + failure.getMessage();
        }
        if (failure instanceof DateTimeParseException date) {
            return "Expected a time such as 2025-01-31T12:00, but got " + date.getParsedString();
        }
        return Objects.requireNonNullElse(failure.getMessage(), failure.toString());
    }

    private static int fail(int status, String message, String synopsis) {
        System.err.println(message);
        System.err.println(USAGE + synopsis);
        return status;
    }
}
