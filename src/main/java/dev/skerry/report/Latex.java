package dev.skerry.report;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Tables for papers. They need no package. */
final class Latex {
  /**
   * Characters, each followed by what sets it. The fonts of plain LaTeX have little beyond ASCII.
   */
  private static final Map<String, String> COMMANDS =
      pairs(
"""
\\ \\textbackslash{} ^ \\textasciicircum{} ~ \\textasciitilde{} < \\textless{} > \\textgreater{} | \\textbar{}
[ {[} ] {]} * {*} { \\{ } \\} $ \\$ & \\& # \\# % \\% _ \\_
→ $\\rightarrow$ ← $\\leftarrow$ ↔ $\\leftrightarrow$ ≤ $\\leq$ ≥ $\\geq$ ≠ $\\neq$ ≈ $\\approx$ ∞ $\\infty$
± $\\pm$ × $\\times$ · $\\cdot$ − $-$ ° $^\\circ$ ² $^2$ ³ $^3$ … \\ldots{} – -- — --- ‘ ` ’ ' “ `` ” ''
ß \\ss{} æ \\ae{} Æ \\AE{} œ \\oe{} Œ \\OE{} ø \\o{} Ø \\O{} ł \\l{} Ł \\L{} ı \\i{}
α $\\alpha$ β $\\beta$ γ $\\gamma$ δ $\\delta$ ε $\\epsilon$ η $\\eta$ θ $\\theta$ κ $\\kappa$ λ $\\lambda$ μ $\\mu$ µ $\\mu$
ν $\\nu$ π $\\pi$ ρ $\\rho$ σ $\\sigma$ τ $\\tau$ φ $\\phi$ ω $\\omega$ Δ $\\Delta$ Σ $\\Sigma$ Ω $\\Omega$
""");

  /** The combining accents, in the order of their commands. */
  private static final String ACCENTS =
      "\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030a\u030b\u030c\u0327";

  private static final String ACCENT_COMMANDS = "`'^~=u.\"rHvc";

  private Latex() {}

  private static Map<String, String> pairs(String text) {
    String[] words = text.strip().split("\\s+", -1);
    return IntStream.range(0, words.length / 2)
        .boxed()
        .collect(Collectors.toMap(i -> words[2 * i], i -> words[2 * i + 1]));
  }

  /** Columns after the first {@code words} are set to the right. */
  static String table(int words, List<String> header, List<List<String>> rows) {
    return "\\begin{tabular}{"
        + "l".repeat(words)
        + "r".repeat(header.size() - words)
        + "}\n\\hline\n"
        + row(header)
        + "\\hline\n"
        + rows.stream().map(Latex::row).collect(Collectors.joining())
        + "\\hline\n\\end{tabular}\n";
  }

  private static String row(List<String> cells) {
    return cells.stream().map(Latex::escape).collect(Collectors.joining(" & ", "", " \\\\\n"));
  }

  private static String escape(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFC)
        .codePoints()
        .mapToObj(Latex::set)
        .collect(Collectors.joining())
        .replaceFirst("^-(?=\\d)", Matcher.quoteReplacement("$-$"));
  }

  /** A character that cannot be set is shown by its number, so that names stay apart. */
  private static String set(int character) {
    String text = Character.toString(character);
    if (COMMANDS.containsKey(text) || (character >= ' ' && character <= '~')) {
      return COMMANDS.getOrDefault(text, text);
    }
    String parts = Normalizer.normalize(text, Normalizer.Form.NFD);
    int accent =
        parts.length() == 2 && parts.charAt(0) <= 'z' && Character.isLetter(parts.charAt(0))
            ? ACCENTS.indexOf(parts.charAt(1))
            : -1;
    return accent >= 0
        ? "\\" + ACCENT_COMMANDS.charAt(accent) + "{" + parts.charAt(0) + "}"
        : Character.isSpaceChar(character) || Character.isWhitespace(character)
            ? " "
            : String.format(Locale.ROOT, "{[U+%04X]}", character);
  }
}
