package io.dfs4j.analysis.internal.calc;

import io.dfs4j.dfs.data.Item;
import io.dfs4j.dfs.internal.work.IdleValue;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A term as a row of loops over arrays that are small enough to stay in the processor's cache. Threads can share it. */
final class ChunkProgram {
    private static final int CHUNK = 1 << 14;

    /** So many constants keep a register to themselves, which is filled only once. */
    private static final int MOST_PINNED = 8;

    private record Instruction(Term term, Operand.@Nullable Values values, int[] arguments, int result) {}

    private final List<Instruction> instructions = new ArrayList<>();
    private final Map<Integer, Double> pinned = new HashMap<>();
    private final int size;
    private final int registerCount;
    private final IdleValue<double[][]> idle = new IdleValue<>();

    /** For the values of an item of the input, which has so many. */
    ChunkProgram(Term root, Item places, int size) {
        this.size = size;
        List<Term> terms = inOrder(root);
        Map<Term, Term> lastUsers = new HashMap<>();
        terms.forEach(term -> term.arguments.forEach(argument -> lastUsers.put(argument, term)));
        Map<Term, Integer> registers = new HashMap<>();
        Deque<Integer> free = new ArrayDeque<>();
        int count = 0;
        for (Term term : terms) {
            if (term.isConstant() && term != root && pinned.size() < MOST_PINNED) {
                pinned.put(count, term.constant);
                registers.put(term, count++);
                continue;
            }
            int result = free.isEmpty() ? count++ : free.pop();
            int[] arguments = term.arguments.stream().mapToInt(registers::get).toArray();
            instructions.add(
                    new Instruction(term, term.operand == null ? null : term.operand.on(places), arguments, result));
            registers.put(term, result);
            term.arguments.stream()
                    .distinct()
                    .filter(argument -> lastUsers.get(argument) == term)
                    .map(registers::get)
                    .filter(register -> !pinned.containsKey(register))
                    .forEach(free::push);
        }
        registerCount = count;
    }

    /** Each term once, after its arguments. A long sum is as deep as it is long, so this does not recurse. */
    static List<Term> inOrder(Term root) {
        List<Term> order = new ArrayList<>();
        Set<Term> done = new HashSet<>();
        Deque<Term> open = new ArrayDeque<>(List.of(root));
        while (!open.isEmpty()) {
            Term term = open.element();
            term.arguments.stream()
                    .filter(argument -> !done.contains(argument))
                    .findFirst()
                    .ifPresentOrElse(open::push, () -> {
                        done.add(term);
                        order.add(open.pop());
                    });
        }
        return order;
    }

    boolean readsParts() {
        return instructions.stream().allMatch(each -> each.values == null || each.values.readsParts());
    }

    void read(int step, int first, int count, double[] into) {
        double[][] spare = idle.take();
        double[][] registers = spare != null ? spare : newRegisters();
        double[][] wholes = new double[instructions.size()][];
        for (int done = 0; done < count; done += CHUNK) {
            int length = Math.min(CHUNK, count - done);
            for (int i = 0; i < instructions.size(); i++) {
                run(i, registers, wholes, step, first + done, length);
            }
            double[] result = registers[instructions.get(instructions.size() - 1).result];
            keepFinite(result, done == 0 ? into : result, length);
            if (done > 0) {
                System.arraycopy(result, 0, into, done, length);
            }
        }
        idle.keep(registers);
    }

    private double[][] newRegisters() {
        double[][] registers = new double[registerCount][Math.min(CHUNK, size)];
        pinned.forEach((register, constant) -> Arrays.fill(registers[register], constant));
        return registers;
    }

    /** Makes NaN of the rest, with no branch and one index, so that the loop is vectorised. */
    private static void keepFinite(double[] values, double[] into, int count) {
        for (int i = 0; i < count; i++) {
            into[i] = values[i] + values[i] * 0;
        }
    }

    private void run(int index, double[][] registers, double[][] wholes, int step, int first, int count) {
        Instruction instruction = instructions.get(index);
        double[] result = registers[instruction.result];
        Operand.Values values = instruction.values;
        if (instruction.term.kernel != null) {
            double[][] arguments = new double[instruction.arguments.length][];
            Arrays.setAll(arguments, i -> registers[instruction.arguments[i]]);
            instruction.term.kernel.apply(arguments, result, count);
        } else if (values == null) {
            Arrays.fill(result, 0, count, instruction.term.constant);
        } else if (values.readsParts() || count == size) {
            values.read(step, first, count, result);
        } else {
            if (wholes[index] == null) {
                wholes[index] = new double[size];
                values.read(step, 0, size, wholes[index]);
            }
            System.arraycopy(wholes[index], first, result, 0, count);
        }
    }
}
