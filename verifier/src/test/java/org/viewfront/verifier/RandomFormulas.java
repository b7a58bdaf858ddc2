package org.viewfront.verifier;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;

/**
 * Random closed predicates, well-typed and well-defined by construction, from a grammar.
 *
 * <p>In a rule, {@code $P} is a predicate, {@code $I} an integer, {@code $S} a finite set of
 * integers, {@code $R} a finite relation on them, {@code $F} a finite set of such sets, {@code $B}
 * a boolean and {@code $A} an arrow. {@code @} is a new bound integer, which the parts written in
 * lower case may use.
 */
final class RandomFormulas {
  private static final Map<Character, List<String>> RULES =
      Map.of(
          'P',
          rules(
              """
              $P ∧ $P   $P ∨ $P   $P ⇒ $P   $P ⇔ $P   ¬$P   ∀@·@ ∈ $S ⇒ $p   ∃@·@ ∈ $S ∧ $p
              $I = $I   $I ≠ $I   $I < $I   $I ≤ $I   $I > $I   $I ≥ $I   $B = $B   $B ∈ BOOL ∖ {$B}
              $I ∈ $S   $I ∉ $S   $I ∈ ℕ   $I ∈ ℕ1   $S ⊆ ℤ ∖ $S   $I ↦ $I ∈ $R   $S ∈ $F
              $S = $S   $S ⊆ $S   $S ⊂ $S   $S ⊈ $S   $S ⊄ $S   $R = $R   $R ⊆ $R   $F ⊆ $F
              $R ∈ $S $A $S   $R ∈ 0‥1 $A 0‥1   $R ∈ 0‥1 $A $S   (λ@·@ ∈ 0‥1 ∣ $i) ∈ 0‥1 $A $S
              finite($S)   finite(ℕ ∖ $S)   partition($S, $S, $S)   partition(0‥2, {$I}, $S)
              $I ↦ ($I ↦ $I) ∈ $R ⊗ $R   card($R ⊗ $R) > $I   card($R ∥ $R) > $I
              ($I ↦ $I) ↦ ($I ↦ $I) ∈ $R ∥ $R   ($R ◁ prj1)[$R] ⊆ $S   $I ∈ ran($R ◁ prj2)
              """),
          'I',
          rules(
              """
              $I + $I   $I − $I   $I ∗ $I   −$I   $I ÷ 2   $I ÷ (−2)   $I ÷ (card($S) + 1)
              card($S) mod 2   5 mod (card($S) + 1)   card($S) ^ 2   2 ^ (card($S) mod 3)
              card($S)   card($R)   card($F)   min($S ∪ {$I})   max($S ∪ {$I})   succ($I)   pred($I)
              (λ@·@ ∈ $S ∪ {1} ∣ $i)(1)   {0 ↦ $I, 1 ↦ $I}(card($S) mod 2)   {TRUE ↦ $I, FALSE ↦ $I}($B)
              """),
          'S',
          rules(
              """
              {$I}   {$I, $I}   $I ‥ 2   (−1) ‥ min({$I, 3})   $S ∪ $S   $S ∩ $S   $S ∖ $S   $S ∩ ℕ1
              dom($R)   ran($R)   $R[$S]   {@ ∣ @ ∈ $S ∧ $p}   {@·@ ∈ $S ∣ $i}
              union($F)   inter($F ∪ {$S})   ⋃@·@ ∈ $S ∣ $s   ⋂@·@ ∈ $S ∪ {1} ∣ $s
              """),
          'R',
          rules(
              """
              {$I ↦ $I, $I ↦ $I}   $S × $S   $R∼   $R ∪ $R   $R ∩ $R   $R ∖ $R   $R ; $R   $R ∘ $R
              $R <+ $R   $S ◁ $R   $S ⩤ $R   $R ▷ $S   $R ⩥ $S   $S ◁ id   $S ◁ succ   λ@·@ ∈ $S ∣ $i
              """),
          'F',
          rules("{$S, $S}   ℙ($S ∩ (0‥2))   ℙ1($S ∩ (0‥2))   {@·@ ∈ $S ∣ $s}   $F ∖ $F"),
          'B',
          rules("bool($P)"));
  private static final Map<Character, List<String>> LEAVES =
      Map.of(
          'P', rules("⊤   ⊥   $I < $I   $I = $I   $I ∈ $S   $I ≥ $I"),
          'I', rules("−3   −1   0   0   1   1   2"),
          'S', rules("∅ ⦂ ℙ(ℤ)   {0}   {1}   {0, 1}   0‥1   {−1, 1}   0‥2"),
          'R', rules("∅ ⦂ ℙ(ℤ×ℤ)   {0↦1}   {0↦1, 1↦0}   {0↦0, 1↦0}   {0↦0, 0↦1}   {0↦0, 1↦1, 1↦2}"),
          'F', rules("∅ ⦂ ℙ(ℙ(ℤ))   {{0}, {0, 1}}   {∅, {1}}"),
          'B', rules("TRUE   FALSE"));
  private static final List<String> ARROWS =
      rules("↔   <<->   <->>   <<->>   ⇸   →   ⤔   ↣   ⤀   ↠   ⤖");

  private final Random random;
  private int names;

  RandomFormulas(long seed) {
    random = new Random(seed);
  }

  private static List<String> rules(String table) {
    return Stream.of(table.strip().split(" {3}|\n", -1)).toList();
  }

  String predicate() {
    names = 0;
    return term('P', 2 + random.nextInt(2), List.of());
  }

  private String term(char sort, int depth, List<String> bound) {
    if (sort == 'A') {
      return pick(ARROWS);
    }
    if (sort == 'I' && depth <= 0 && !bound.isEmpty() && random.nextBoolean()) {
      return pick(bound);
    }
    String rule = pick((depth <= 0 ? LEAVES : RULES).getOrDefault(sort, List.of()));
    String name = "x" + names++;
    List<String> inner = new ArrayList<>(bound);
    inner.add(name);
    StringBuilder text = new StringBuilder("(");
    for (int i = 0; i < rule.length(); i++) {
      char c = rule.charAt(i);
      if (i > 0 && rule.charAt(i - 1) == '$') {
        int below = depth - 1 - random.nextInt(3) / 2;
        text.append(
            term(Character.toUpperCase(c), below, Character.isLowerCase(c) ? inner : bound));
      } else if (c != '$') {
        text.append(c == '@' ? name : String.valueOf(c));
      }
    }
    return text.append(')').toString();
  }

  private String pick(List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
