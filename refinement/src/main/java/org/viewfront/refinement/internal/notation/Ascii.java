package org.viewfront.refinement.internal.notation;

import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Turns Rodin's keyboard spelling into Unicode, as its editor does while one types. The longest
 * spelling wins, words count only when whole, and Unicode is left alone, so the two can be mixed.
 */
public final class Ascii {
  // Rodin has private-use characters for the total and surjective relations and for override.
  private static final Map<String, String> SYMBOLS =
      pairs(
          """
          <=> ⇔  => ⇒  & ∧  ! ∀  # ∃  . ·  /= ≠  <= ≤  >= ≥  : ∈  /: ∉
          <<: ⊂  /<<: ⊄  <: ⊆  /<: ⊈  <-> ↔  <<-> \uE100  <->> \uE101  <<->> \uE102
          +-> ⇸  --> →  >+> ⤔  >-> ↣  +>> ⤀  +->> ⤀  ->> ↠  -->> ↠  >->> ⤖
          |-> ↦  ,, ↦  {} ∅  /\\ ∩  \\/ ∪  \\ ∖  ** ×  <+ \uE103  >< ⊗  || ∥  ~ ∼
          <| ◁  <<| ⩤  |> ▷  |>> ⩥  % λ  .. ‥  | ∣  - −  * ∗  / ÷
          := ≔  :: :∈  :| :∣  :∈ :∈  :∣ :∣
          """);
  private static final Map<String, String> WORDS =
      pairs(
          """
          NAT ℕ  NAT1 ℕ1  INT ℤ  POW ℙ  POW1 ℙ1  UNION ⋃  INTER ⋂
          or ∨  not ¬  true ⊤  false ⊥  circ ∘  oftype ⦂
          """);
  private static final Pattern TOKEN =
      Pattern.compile(
          SYMBOLS.keySet().stream()
                  .sorted(Comparator.comparingInt(String::length).reversed())
                  .map(Pattern::quote)
                  .collect(Collectors.joining("|"))
              + "|[\\p{L}_&&[^λ]][\\p{L}\\p{N}_&&[^λ]]*");

  private Ascii() {}

  public static String toUnicode(String formula) {
    return TOKEN.matcher(formula).replaceAll(token -> Matcher.quoteReplacement(of(token.group())));
  }

  private static String of(String token) {
    return SYMBOLS.getOrDefault(token, WORDS.getOrDefault(token, token));
  }

  private static Map<String, String> pairs(String table) {
    String[] words = table.strip().split("\\s+", -1);
    Map<String, String> pairs = new HashMap<>();
    for (int i = 0; i < words.length; i += 2) {
      pairs.put(words[i], words[i + 1]);
    }
    return Map.copyOf(pairs);
  }
}
