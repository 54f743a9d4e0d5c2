package io.openapivalidation.internal.schema.pattern;

import java.util.Arrays;

/**
 * One search, by ECMA-262's own algorithm, within a budget of steps. Open choices are kept on the heap: only a
 * lookaround recurses, so the depth follows the pattern and never the text.
 */
final class Backtracker {
    static final int UNSET = -1;

    private static final int FAIL = -1;
    private static final int FRAME = 3;
    private static final int MAX_STACK = FRAME << 19;
    private static final int[] EMPTY = {};

    private final Instruction[] instructions;
    private final String text;
    private final int[] registers;

    /** A frame is a choice (instruction, position, lowest position) or an undo (~register, old value, unused). */
    private int[] stack = EMPTY;

    private int top;
    private int position;
    private long steps;

    private Backtracker(Program program, String text, long steps) {
        this.instructions = program.instructions;
        this.text = text;
        this.steps = steps;
        this.registers = program.registers == 0 ? EMPTY : new int[program.registers];
        Arrays.fill(registers, UNSET);
    }

    static Answer find(Program program, String text, long steps) {
        Backtracker search = new Backtracker(program, text, steps);
        for (int start = 0; ; start += Character.charCount(text.codePointAt(start))) {
            search.position = start;
            boolean found = search.run(0);
            if (search.steps < 0) {
                return Answer.TOO_COSTLY;
            }
            if (found || program.anchored || start == text.length()) {
                return found ? Answer.FOUND : Answer.NOT_FOUND;
            }
        }
    }

    private boolean run(int first) {
        int base = top;
        int at = first;
        while (at != FAIL && --steps >= 0) {
            Instruction instruction = instructions[at];
            if (instruction instanceof Instruction.Done) {
                return true;
            }
            at = execute(instruction, at + 1);
            if (at == FAIL) {
                at = backtrack(base);
            }
        }
        return false;
    }

    /** Returns where to go on. */
    private int execute(Instruction instruction, int next) {
        if (instruction instanceof Instruction.Run run) {
            return take(run, next);
        } else if (instruction instanceof Instruction.Assert check) {
            return check.anchor().holdsBetween(charAt(position - 1), charAt(position)) ? next : FAIL;
        } else if (instruction instanceof Instruction.Fork fork) {
            return fork(fork.first(), fork.second());
        } else if (instruction instanceof Instruction.Jump jump) {
            return jump.target();
        } else if (instruction instanceof Instruction.Mark mark) {
            store(mark.register(), position);
            return next;
        } else if (instruction instanceof Instruction.Store store) {
            store(store.register(), store.value());
            return next;
        } else if (instruction instanceof Instruction.LoopHead head) {
            return loop(head, next);
        } else if (instruction instanceof Instruction.LoopEnd end) {
            int rounds = registers[end.counter()];
            store(end.counter(), rounds + 1);
            boolean idle = rounds >= end.min() && position == registers[end.counter() + 1];
            return idle ? FAIL : end.head();
        } else if (instruction instanceof Instruction.Once once) {
            return once(once, next);
        } else if (instruction instanceof Instruction.Again again) {
            return takeAgain(again) ? next : FAIL;
        }
        if (position == 0 || !((Instruction.CharBehind) instruction).table().contains(text.codePointBefore(position))) {
            return FAIL;
        }
        position = before(position);
        return next;
    }

    private int take(Instruction.Run run, int next) {
        int end = position;
        int lowest = end;
        int count = 0;
        while (count < run.max() && end < text.length()) {
            int c = text.codePointAt(end);
            if (!run.table().contains(c)) {
                break;
            }
            end += Character.charCount(c);
            if (++count == run.min()) {
                lowest = end;
            }
        }
        steps -= count;
        if (count < run.min()) {
            return FAIL;
        }
        if (end > lowest) {
            push(next, before(end), lowest);
        }
        position = end;
        return next;
    }

    private int charAt(int index) {
        return index >= 0 && index < text.length() ? text.charAt(index) : RegexNode.Anchor.EDGE;
    }

    private int loop(Instruction.LoopHead head, int body) {
        int rounds = registers[head.counter()];
        if (rounds < head.repeat().min()) {
            return body;
        }
        if (rounds == head.repeat().max()) {
            return head.exit();
        }
        return head.repeat().greedy() ? fork(body, head.exit()) : fork(head.exit(), body);
    }

    private int once(Instruction.Once once, int body) {
        int start = position;
        int base = top;
        boolean matched = run(body);
        // Drop the body's choices but keep its undos.
        int kept = base;
        for (int frame = base; frame < top; frame += FRAME) {
            if (stack[frame] < 0) {
                System.arraycopy(stack, frame, stack, kept, FRAME);
                kept += FRAME;
            }
        }
        top = kept;
        if (!once.consumes()) {
            position = start;
        }
        return matched != once.negated() ? once.next() : FAIL;
    }

    private boolean takeAgain(Instruction.Again again) {
        int from = registers[again.register()];
        int to = registers[again.register() + 1];
        if (from == UNSET || to == UNSET) {
            return true;
        }
        int length = to - from;
        int start = again.backwards() ? position - length : position;
        steps -= length;
        position = again.backwards() ? start : start + length;
        return text.regionMatches(again.ignoreCase(), start, text, from, length);
    }

    /** Returns to the latest choice above {@code base}. */
    private int backtrack(int base) {
        while (top > base) {
            top -= FRAME;
            int target = stack[top];
            if (target >= 0) {
                position = stack[top + 1];
                if (position > stack[top + 2]) {
                    push(target, before(position), stack[top + 2]);
                }
                return target;
            }
            registers[~target] = stack[top + 1];
        }
        return FAIL;
    }

    private int fork(int first, int second) {
        push(second, position, position);
        return first;
    }

    private void store(int register, int value) {
        push(~register, registers[register], 0);
        registers[register] = value;
    }

    private void push(int target, int value, int lowest) {
        if (top == MAX_STACK) {
            steps = -1;
            return;
        }
        if (top == stack.length) {
            stack = Arrays.copyOf(stack, Math.max(8 * FRAME, 2 * top));
        }
        stack[top++] = target;
        stack[top++] = value;
        stack[top++] = lowest;
    }

    private int before(int index) {
        return index - Character.charCount(text.codePointBefore(index));
    }
}
