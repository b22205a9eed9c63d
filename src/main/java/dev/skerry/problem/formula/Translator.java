package dev.skerry.problem.formula;

import dev.skerry.core.BadInput;
import dev.skerry.core.Variable;
import dev.skerry.text.Names;
import dev.skerry.text.Numbers;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Turns one formula's syntax into terms. Sums over an index are written out, and constants folded.
 */
final class Translator {
  private static final long MOST_TERMS = 5_000_000;

  private final Formula formula;
  private final Scope scope;
  private final @Nullable List<Draw> draws;
  private final Map<String, Term> indices = new HashMap<>();

  Translator(Formula formula, Scope scope) {
    this(formula, scope, null);
  }

  /** The formula's draws are added to the list. Their variates fill a frame from its end. */
  Translator(Formula formula, Scope scope, @Nullable List<Draw> draws) {
    this.draws = draws;
    this.formula = formula;
    this.scope = scope;
  }

  Term number(Syntax syntax) {
    return numeric(any(syntax), syntax);
  }

  private Term numeric(Term term, Syntax syntax) {
    Optional<Variable> words = scope.choice(term).filter(choice -> !Scope.isNumeric(choice));
    if (words.isPresent()) {
      String name = words.get().name();
      throw error(
          syntax,
          name
              + " is a choice, not a number. Write "
              + name
              + " == '"
              + words.get().choices().get(0)
              + "', or look it up in a list of constants: cost["
              + name
              + "].");
    }
    return term;
  }

  private Term any(Syntax syntax) {
    grow(syntax);
    if (syntax instanceof Syntax.Literal literal) {
      return new Term.Constant(literal.value());
    } else if (syntax instanceof Syntax.Name name) {
      Term index = indices.get(name.name());
      return index != null ? index : scope.value(name.name(), why -> error(name, why));
    } else if (syntax instanceof Syntax.Indexed indexed) {
      return element(indexed);
    } else if (syntax instanceof Syntax.Call call) {
      return call(call);
    } else if (syntax instanceof Syntax.Chain chain) {
      return chain.operators().get(0).compares()
          ? comparisons(chain)
          : Term.chain(chain.operands().stream().map(this::number).toList(), chain.operators());
    }
    throw error(syntax, "text can only be compared with a choice variable, by == or !=.");
  }

  /** {@code a < b < c} means both comparisons. */
  private Term comparisons(Syntax.Chain chain) {
    List<Term> each = new ArrayList<>();
    for (int i = 0; i < chain.operators().size(); i++) {
      Operator operator = chain.operators().get(i);
      Syntax left = chain.operands().get(i);
      Syntax right = chain.operands().get(i + 1);
      boolean matches = operator == Operator.EQUAL || operator == Operator.UNEQUAL;
      List<Term> sides =
          matches && right instanceof Syntax.Quoted text
              ? match(left, text)
              : matches && left instanceof Syntax.Quoted text
                  ? match(right, text)
                  : List.of(number(left), number(right));
      each.add(Term.chain(sides, List.of(operator)));
    }
    return Term.chain(each, Collections.nCopies(each.size() - 1, Operator.AND));
  }

  private List<Term> match(Syntax variable, Syntax.Quoted text) {
    Term term = any(variable);
    Variable choice =
        scope
            .choice(term)
            .orElseThrow(
                () -> error(variable, "only a choice variable can be compared with text."));
    int position = choice.choices().indexOf(text.text());
    if (position < 0) {
      throw error(
          text,
          choice.name()
              + " is never '"
              + text.text()
              + "'. "
              + Names.suggest(text.text(), choice.choices()));
    }
    return List.of(scope.position(term), new Term.Constant(position));
  }

  private Term element(Syntax.Indexed indexed) {
    List<Term> elements = elements(indexed);
    int wanted = table(indexed).shape().size();
    if (indexed.indices().size() != wanted) {
      throw wrongIndices(indexed);
    }
    return elements.get(0);
  }

  /** One element or, with fewer indices than the table has, all that begin with them. */
  private List<Term> elements(Syntax.Indexed indexed) {
    Scope.Indexable table = table(indexed);
    if (indexed.indices().size() > table.shape().size()) {
      throw wrongIndices(indexed);
    }
    List<Term> all = table.elements();
    Term start = new Term.Constant(0);
    int length = all.size();
    for (int d = 0; d < indexed.indices().size(); d++) {
      length /= table.shape().get(d);
      Term before = start;
      Term position = position(indexed, d, table.shape().get(d));
      int stride = length;
      start =
          Term.folded(
              frame -> before.at(frame) + stride * position.at(frame), List.of(before, position));
    }
    if (start instanceof Term.Constant fixed) {
      return all.subList((int) fixed.value(), (int) fixed.value() + length);
    }
    numeric(all.get(0), indexed);
    Term first = start;
    return IntStream.range(0, length)
        .<Term>mapToObj(
            offset ->
                frame -> {
                  double at = first.at(frame);
                  return Double.isNaN(at) ? at : all.get((int) at + offset).at(frame);
                })
        .toList();
  }

  /**
   * The position from 0, or NaN if there is none. Indices count from 1, and a choice stands for its
   * own position.
   */
  private Term position(Syntax.Indexed indexed, int dimension, int size) {
    String name = indexed.list().name();
    Syntax written = indexed.indices().get(dimension);
    Term index = any(written);
    if (index instanceof Term.Constant) {
      long at = whole(written);
      if (at < 1 || at > size) {
        throw error(
            written,
            name
                + "[..]".repeat(dimension)
                + "["
                + at
                + "] does not exist. The index runs from 1 to "
                + size
                + ".");
      }
      return new Term.Constant((double) (at - 1));
    }
    Optional<Variable> choice = scope.choice(index);
    if (choice.isPresent() && choice.get().choices().size() != size) {
      throw error(
          indexed,
          name
              + " has "
              + Numbers.count(size, "value")
              + ", but "
              + choice.get().name()
              + " has "
              + Numbers.count(choice.get().choices().size(), "choice")
              + ". Give one for each.");
    }
    return choice.isPresent()
        ? scope.position(index)
        : frame -> {
          double at = index.at(frame) - 1;
          return at >= 0 && at < size && at == Math.rint(at) ? at : Double.NaN;
        };
  }

  private Scope.Indexable table(Syntax.Indexed indexed) {
    String name = indexed.list().name();
    return scope
        .list(name)
        .orElseThrow(
            () -> {
              var unused = any(indexed.list());
              return error(
                  indexed,
                  "'"
                      + name
                      + "' is a single value. Only a variable with a count, or a list of constants, takes an index.");
            });
  }

  private BadInput wrongIndices(Syntax.Indexed indexed) {
    String name = indexed.list().name();
    int wanted = table(indexed).shape().size();
    return error(
        indexed,
        name
            + " takes "
            + (wanted == 1 ? "1 index" : wanted + " indices")
            + ", as in "
            + name
            + "[1]".repeat(wanted)
            + ".");
  }

  private Term call(Syntax.Call call) {
    String name = call.function();
    if (Functions.GATHERING.contains(name)) {
      return Functions.gather(name, gathered(call));
    }
    Optional<Draw> draw = Draw.named(name);
    int arity = draw.map(each -> each.arity).orElse(Functions.arity(name));
    if (arity == 0) {
      throw error(
          call,
          "there is no function '"
              + name
              + "'. "
              + (scope.declares(name)
                  ? "Write * to multiply, or [ ] for an index."
                  : Names.suggest(name, functions())));
    }
    if (arity != call.arguments().size()) {
      throw error(
          call,
          name
              + " takes "
              + Numbers.count(arity, "argument")
              + ", not "
              + call.arguments().size()
              + ".");
    }
    List<Term> arguments = call.arguments().stream().map(this::number).toList();
    return draw.isPresent() ? drawn(call, draw.get(), arguments) : Functions.apply(name, arguments);
  }

  private Term drawn(Syntax.Call call, Draw draw, List<Term> arguments) {
    if (draws == null) {
      throw error(
          call, call.function() + " draws a random number, which only problem.duration may do.");
    }
    draws.add(draw);
    int fromEnd = draws.size();
    return draw.term(arguments, frame -> frame[frame.length - fromEnd]);
  }

  private List<String> functions() {
    Stream<String> random = draws == null ? Stream.of() : Stream.of(Draw.values()).map(Names::of);
    return Stream.concat(Functions.names().stream(), random).toList();
  }

  /**
   * The values of {@code sum(i, FROM, TO, TERM)}, or of any list of values and repeated variables.
   */
  private List<Term> gathered(Syntax.Call call) {
    List<Syntax> arguments = call.arguments();
    List<Term> values = new ArrayList<>();
    if (arguments.size() == 4
        && arguments.get(0) instanceof Syntax.Name index
        && !indices.containsKey(index.name())) {
      if (!scope.declares(index.name())) {
        for (long i = whole(arguments.get(1)), last = whole(arguments.get(2)); i <= last; i++) {
          indices.put(index.name(), new Term.Constant((double) i));
          values.add(number(arguments.get(3)));
        }
        indices.remove(index.name());
        return values;
      }
    }
    if (arguments.size() == 4 && !call.function().matches("min|max")) {
      throw error(
          arguments.get(0),
          "with four arguments, the first must be a new name for the index: "
              + call.function()
              + "(k, 1, 10, x[k]).");
    }
    for (Syntax argument : arguments) {
      Optional<List<Term>> list =
          argument instanceof Syntax.Name name
              ? scope.list(name.name()).map(Scope.Indexable::elements)
              : argument instanceof Syntax.Indexed row
                  ? Optional.of(elements(row))
                  : Optional.empty();
      for (Term value : list.orElseGet(() -> List.of(any(argument)))) {
        grow(argument);
        values.add(call.function().equals("count") ? value : numeric(value, argument));
      }
    }
    return values;
  }

  private long whole(Syntax syntax) {
    if (any(syntax) instanceof Term.Constant constant
        && constant.value() == Math.rint(constant.value())
        && Math.abs(constant.value()) < 1e15) {
      return (long) constant.value();
    }
    throw error(syntax, "this must be a whole number that depends on no variable.");
  }

  private void grow(Syntax syntax) {
    if (scope.grow() > MOST_TERMS) {
      throw error(
          syntax,
          "written out, the formulas have over "
              + Numbers.grouped(MOST_TERMS)
              + " terms. Use a program or a Java class.");
    }
  }

  private BadInput error(Syntax where, String causeAndFix) {
    return formula.error(where.column(), causeAndFix);
  }
}
