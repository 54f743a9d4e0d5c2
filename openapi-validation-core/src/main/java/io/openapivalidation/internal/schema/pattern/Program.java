package io.openapivalidation.internal.schema.pattern;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A pattern as instructions for the {@link Backtracker}. Counts stay counts, so its size follows the source's. */
final class Program {
    private static final Instruction DONE = new Instruction.Done();

    final Instruction[] instructions;

    /** Two for each group, then two for each counted loop. */
    final int registers;

    /** Whether a match can begin only at the start. */
    final boolean anchored;

    Program(RegexNode tree) {
        Compiler compiler = new Compiler(2 * (int) captures(tree).count());
        compiler.emit(tree, false);
        compiler.code.add(DONE);
        instructions = compiler.code.toArray(Instruction[]::new);
        registers = compiler.registers;
        anchored = isAnchored(tree);
    }

    private static boolean isAnchored(RegexNode node) {
        if (node instanceof RegexNode.Choice choice) {
            return choice.options().stream().allMatch(Program::isAnchored);
        }
        if (node instanceof RegexNode.Sequence sequence) {
            return sequence.items().stream().anyMatch(Program::isAnchored);
        }
        return node == RegexNode.Anchor.START;
    }

    private static boolean alwaysConsumes(RegexNode node) {
        if (node instanceof RegexNode.Choice choice) {
            return choice.options().stream().allMatch(Program::alwaysConsumes);
        }
        if (node instanceof RegexNode.Sequence sequence) {
            return sequence.items().stream().anyMatch(Program::alwaysConsumes);
        }
        if (node instanceof RegexNode.Repeat repeat) {
            return repeat.min() > 0 && alwaysConsumes(repeat.body());
        }
        return node instanceof RegexNode.Char;
    }

    private static Stream<RegexNode.Capture> captures(RegexNode node) {
        return node.all().filter(RegexNode.Capture.class::isInstance).map(RegexNode.Capture.class::cast);
    }

    private static int register(int group) {
        return 2 * (group - 1);
    }

    private static final class Compiler {
        private final List<Instruction> code = new ArrayList<>();
        private int registers;

        Compiler(int registers) {
            this.registers = registers;
        }

        /** A lookbehind is matched backwards, from its end. */
        void emit(RegexNode node, boolean backwards) {
            if (node instanceof RegexNode.Char one) {
                CharTable table = new CharTable(one.set());
                code.add(backwards ? new Instruction.CharBehind(table) : new Instruction.Run(table, 1, 1));
            } else if (node instanceof RegexNode.Sequence sequence) {
                List<RegexNode> items = sequence.items();
                for (int i = 0; i < items.size(); i++) {
                    emit(items.get(backwards ? items.size() - 1 - i : i), backwards);
                }
            } else if (node instanceof RegexNode.Choice choice) {
                choice(choice.options(), backwards);
            } else if (node instanceof RegexNode.Repeat repeat) {
                repeat(repeat, backwards);
            } else if (node instanceof RegexNode.Capture capture) {
                code.add(new Instruction.Mark(register(capture.group()) + (backwards ? 1 : 0)));
                emit(capture.body(), backwards);
                code.add(new Instruction.Mark(register(capture.group()) + (backwards ? 0 : 1)));
            } else if (node instanceof RegexNode.BackReference reference) {
                code.add(new Instruction.Again(register(reference.group()), reference.ignoreCase(), backwards));
            } else if (node instanceof RegexNode.Look look) {
                once(look.body(), look.behind(), false, look.negated());
            } else if (node instanceof RegexNode.Atomic atomic) {
                once(atomic.body(), backwards, true, false);
            } else {
                code.add(new Instruction.Assert((RegexNode.Anchor) node));
            }
        }

        private void choice(List<RegexNode> options, boolean backwards) {
            List<Integer> exits = new ArrayList<>();
            for (RegexNode option : options.subList(0, options.size() - 1)) {
                int fork = reserve();
                emit(option, backwards);
                exits.add(reserve());
                code.set(fork, new Instruction.Fork(fork + 1, code.size()));
            }
            emit(options.get(options.size() - 1), backwards);
            exits.forEach(exit -> code.set(exit, new Instruction.Jump(code.size())));
        }

        private void repeat(RegexNode.Repeat repeat, boolean backwards) {
            if (repeat.body() instanceof RegexNode.Char one && repeat.greedy() && !backwards) {
                code.add(new Instruction.Run(new CharTable(one.set()), repeat.min(), repeat.max()));
            } else if (repeat.min() <= 1 && repeat.max() == RegexNode.UNBOUNDED && alwaysConsumes(repeat.body())) {
                uncountedLoop(repeat, backwards);
            } else {
                countedLoop(repeat, backwards);
            }
        }

        /** Needs no registers, and so a third of the stack. */
        private void uncountedLoop(RegexNode.Repeat repeat, boolean backwards) {
            int entry = reserve();
            round(repeat, backwards);
            int fork = code.size();
            code.add(
                    repeat.greedy()
                            ? new Instruction.Fork(entry + 1, fork + 1)
                            : new Instruction.Fork(fork + 1, entry + 1));
            code.set(entry, new Instruction.Jump(repeat.min() == 0 ? fork : entry + 1));
        }

        private void countedLoop(RegexNode.Repeat repeat, boolean backwards) {
            int counter = registers;
            registers += 2;
            code.add(new Instruction.Store(counter, 0));
            int head = reserve();
            code.add(new Instruction.Mark(counter + 1));
            round(repeat, backwards);
            code.add(new Instruction.LoopEnd(repeat.min(), counter, head));
            code.set(head, new Instruction.LoopHead(repeat, counter, code.size()));
        }

        /** Each round forgets what the last one captured. */
        private void round(RegexNode.Repeat repeat, boolean backwards) {
            captures(repeat.body()).forEach(capture -> {
                code.add(new Instruction.Store(register(capture.group()), Backtracker.UNSET));
                code.add(new Instruction.Store(register(capture.group()) + 1, Backtracker.UNSET));
            });
            emit(repeat.body(), backwards);
        }

        private void once(RegexNode body, boolean backwards, boolean consumes, boolean negated) {
            int start = reserve();
            emit(body, backwards);
            code.add(DONE);
            code.set(start, new Instruction.Once(consumes, negated, code.size()));
        }

        /** Holds the place of an instruction whose target is not yet known. */
        private int reserve() {
            code.add(DONE);
            return code.size() - 1;
        }
    }
}
