package io.dfs4j.analysis.internal.calc;

import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;

/**
 * What a formula can do to numbers. A gap in gives a gap out, unless the other arguments decide the result. The common
 * operations have loops of their own, which the compiler turns into vector instructions.
 */
enum Operation implements Kernel {
    ADD,
    SUBTRACT,
    MULTIPLY,
    DIVIDE,
    MIN,
    MAX,
    HYPOT,
    SQRT,
    ABS,
    IF,
    LESS,
    AT_MOST;

    @Override
    public void apply(double[][] arguments, double[] result, int count) {
        double[] a = arguments[0];
        double[] b = arguments[Math.min(1, arguments.length - 1)];
        switch (this) {
            case ADD -> {
                for (int i = 0; i < count; i++) {
                    result[i] = a[i] + b[i];
                }
            }
            case SUBTRACT -> {
                for (int i = 0; i < count; i++) {
                    result[i] = a[i] - b[i];
                }
            }
            case MULTIPLY -> {
                for (int i = 0; i < count; i++) {
                    result[i] = a[i] * b[i];
                }
            }
            case DIVIDE -> {
                for (int i = 0; i < count; i++) {
                    result[i] = a[i] / b[i];
                }
            }
            case MIN -> {
                for (int i = 0; i < count; i++) {
                    result[i] = Math.min(a[i], b[i]);
                }
            }
            case MAX -> {
                for (int i = 0; i < count; i++) {
                    result[i] = Math.max(a[i], b[i]);
                }
            }
            case HYPOT -> {
                for (int i = 0; i < count; i++) {
                    result[i] = Math.sqrt(a[i] * a[i] + b[i] * b[i]);
                }
            }
            case SQRT -> {
                for (int i = 0; i < count; i++) {
                    result[i] = Math.sqrt(a[i]);
                }
            }
            case ABS -> {
                for (int i = 0; i < count; i++) {
                    result[i] = Math.abs(a[i]);
                }
            }
            case IF -> {
                double[] c = arguments[2];
                for (int i = 0; i < count; i++) {
                    result[i] = a[i] == 0 ? c[i] : Double.isNaN(a[i]) ? Double.NaN : b[i];
                }
            }
            case LESS -> {
                for (int i = 0; i < count; i++) {
                    result[i] = a[i] < b[i] ? 1 : a[i] >= b[i] ? 0 : Double.NaN;
                }
            }
            case AT_MOST -> {
                for (int i = 0; i < count; i++) {
                    result[i] = a[i] <= b[i] ? 1 : a[i] > b[i] ? 0 : Double.NaN;
                }
            }
        }
    }

    /** The function sees gaps. */
    static Kernel unary(DoubleUnaryOperator function) {
        return (arguments, result, count) -> {
            double[] a = arguments[0];
            for (int i = 0; i < count; i++) {
                result[i] = function.applyAsDouble(a[i]);
            }
        };
    }

    /** The function sees gaps. */
    static Kernel binary(DoubleBinaryOperator function) {
        return (arguments, result, count) -> {
            double[] a = arguments[0];
            double[] b = arguments[1];
            for (int i = 0; i < count; i++) {
                result[i] = function.applyAsDouble(a[i], b[i]);
            }
        };
    }
}
