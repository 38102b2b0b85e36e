package dev.densemap.bench.programs;

import dev.densemap.bench.Data;
import dev.densemap.bench.Program;
import java.util.List;
import java.util.SplittableRandom;
import org.antlr.runtime.RecognitionException;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.ParserInterpreter;
import org.antlr.v4.runtime.tree.ParseTree;
import org.antlr.v4.tool.Grammar;

/** ANTLR analyses the grammar of a small language, and parses a script with it. */
public final class Parsing implements Program {
  private static final String GRAMMAR =
      """
      grammar Script;
      script: statement* EOF;
      statement: 'let' NAME '=' value ';' | 'if' value block ('else' block)?
        | 'while' value block | NAME '=' value ';' | value ';';
      block: '{' statement* '}';
      value: value '.' NAME | value '(' (value (',' value)*)? ')' | '-' value
        | value ('*' | '/') value | value ('+' | '-') value | value ('<' | '==') value
        | value 'and' value | '(' value ')' | NAME | NUMBER;
      NAME: [a-z]+;
      NUMBER: [0-9]+;
      SPACE: [ \\n]+ -> skip;
      """;
  private static final List<String> STATEMENTS =
      List.of("let @ = #;", "@ = #;", "if # { @ = #; } else { @(#); }", "while # { @.@(#, #); }");
  private static final List<String> VALUES =
      List.of("@", "42", "@.@", "# + #", "(# * #)", "@(#)", "# < # and @");

  private final SplittableRandom random = new SplittableRandom(1);
  private final StringBuilder script = new StringBuilder();

  public Parsing() {
    for (int i = 0; i < 150; i++) {
      expand(STATEMENTS.get(random.nextInt(STATEMENTS.size())) + "\n", 0);
    }
  }

  /** Writes a name for each {@code @}, and a value for each {@code #}. */
  private void expand(String form, int depth) {
    for (int i = 0; i < form.length(); i++) {
      switch (form.charAt(i)) {
        case '@' -> script.append(Data.word(random.nextInt(50)));
        case '#' -> expand(VALUES.get(random.nextInt(depth < 3 ? VALUES.size() : 2)), depth + 1);
        default -> script.append(form.charAt(i));
      }
    }
  }

  @Override
  public Outcome run() throws RecognitionException {
    Grammar grammar = new Grammar(GRAMMAR);
    var lexer = grammar.createLexerInterpreter(CharStreams.fromString(script.toString()));
    ParserInterpreter parser = grammar.createParserInterpreter(new CommonTokenStream(lexer));
    ParseTree tree = parser.parse(grammar.getRule("script").index);
    if (parser.getNumberOfSyntaxErrors() > 0) {
      throw new IllegalStateException("the script does not parse");
    }
    return new Outcome(tree.toStringTree(parser).hashCode(), List.of(grammar, parser, tree));
  }
}
