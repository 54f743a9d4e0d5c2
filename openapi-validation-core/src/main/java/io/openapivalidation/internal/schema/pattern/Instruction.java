package io.openapivalidation.internal.schema.pattern;

/** One step of a {@link Program}. Unless it says otherwise, the next one follows. */
sealed interface Instruction {

    /** Takes as many code points as it can, and gives them back one by one down to {@code min}. */
    record Run(CharTable table, int min, int max) implements Instruction {}

    record CharBehind(CharTable table) implements Instruction {}

    /** Goes to {@code first}, and to {@code second} if that fails. */
    record Fork(int first, int second) implements Instruction {}

    record Jump(int target) implements Instruction {}

    record Assert(RegexNode.Anchor anchor) implements Instruction {}

    /** Puts the position in a register. */
    record Mark(int register) implements Instruction {}

    record Store(int register, int value) implements Instruction {}

    /** Chooses between another round and the exit. The register after the counter marks where the round began. */
    record LoopHead(RegexNode.Repeat repeat, int counter, int exit) implements Instruction {}

    record LoopEnd(int min, int counter, int head) implements Instruction {}

    /** Takes again the text between the marks in this register and the next. */
    record Again(int register, boolean ignoreCase, boolean backwards) implements Instruction {}

    /** Runs what follows up to its {@link Done}, never to re-enter it, and goes on at {@code next}. */
    record Once(boolean consumes, boolean negated, int next) implements Instruction {}

    record Done() implements Instruction {}
}
