package io.openapivalidation.release;

import io.openapivalidation.cli.Main;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.springframework.beans.BeanUtils;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** Lists the commands, with their options, choices and arguments. */
final class CommandLineFlags {
    private CommandLineFlags() {}

    static List<String> facts() {
        List<String> facts = new ArrayList<>();
        describe("openapi-validation", new CommandLine(BeanUtils.instantiateClass(Main.class)).getCommandSpec(), facts);
        return facts;
    }

    private static void describe(String name, CommandSpec command, List<String> facts) {
        String subject = name + ": ";
        for (OptionSpec option : command.options()) {
            for (String flag : option.names()) {
                facts.add(subject + flag + (option.arity().max() == 0 ? "" : " VALUE"));
            }
            if (option.completionCandidates() != null) {
                option.completionCandidates()
                        .forEach(choice ->
                                facts.add(subject + option.longestName() + " " + choice.toLowerCase(Locale.ROOT)));
            }
            if (option.required()) {
                facts.add(subject + Facts.DEMAND + option.longestName());
            }
        }
        for (PositionalParamSpec argument : command.positionalParameters()) {
            String place = "argument " + argument.index();
            facts.add(subject + place);
            if (argument.required()) {
                facts.add(subject + Facts.DEMAND + place);
            }
        }
        command.subcommands().forEach((word, each) -> describe(name + " " + word, each.getCommandSpec(), facts));
    }
}
