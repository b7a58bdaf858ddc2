package org.viewfront.refinement.internal.prover;

import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.viewfront.refinement.internal.prover.values.Element;
import org.viewfront.refinement.internal.prover.values.Maplet;
import org.viewfront.refinement.internal.prover.values.Valuation;

/** Writes random well-typed predicates over the identifiers of {@link Sequents}. */
final class RandomFormulas {
  /**
   * For each kind of phrase, its leaves and then its compound forms. A letter after # asks for a
   * phrase: Predicate, Element, Integer, Set, Relation, set of Numbers or Family of sets.
   */
  private static final Map<Character, List<String>> GRAMMAR =
      Map.of(
          'P',
          List.of(
              "a∈A,a=b,i<j",
              "#E∈#S,#E↦#E∈#R,#S⊆#S,#S⊂#S,#S=#S,#R⊆#R,#R=#R,#I≤#I,#I=#I,#I∈#N,#N⊆#N,#S∈#F,#F⊆#F,#F=#F,"
                  + "#R∈#S↔#S,#R∈#S\ue100#S,#R∈#S\ue101#S,#R∈#S\ue102#S,#R∈#S⇸#S,#R∈#S→#S,#R∈#S⤔#S,"
                  + "#R∈#S↣#S,#R∈#S⤀#S,#R∈#S↠#S,#R∈#S⤖#S,partition(#S‚#S‚#S),finite(#N),¬#P,#P∧#P,"
                  + "#P∨#P,#P⇒#P,#P⇔#P,∀a⦂S·a∈#S⇒#P,∃b⦂S·b∈#S∧#P,∃A⦂ℙ(S)·A⊆#S∧#P,∀i⦂ℤ·i∈#N⇒#P,bool(#P)=bool(#P),"
                  + "#R⊗#R⊆#R⊗#R,#R∥#R=#R∥#R,#S→#S=∅"),
          'E',
          List.of("a,b,c", "#R(#E),a,b"),
          'I',
          List.of(
              "i,j,0,1,2,−3",
              "#I+#I,#I−#I,2∗#I,#I÷#I,#I mod 3,2^#I,card(#S),card(#R),card(#N),card(#F),min(#N),max(#N),succ(#I),pred(#I)"),
          'S',
          List.of(
              "A,B,S,{a},∅⦂ℙ(S)",
              "#S∪#S,#S∩#S,#S∖#S,{#E‚#E},dom(#R),ran(#R),#R[#S],union(#F),inter(#F),{a⦂S·a∈#S∧#P∣a},"
                  + "{b⦂S·b∈#S∣#E},⋃a⦂S·a∈#S∣#S,⋂b⦂S·b∈#S∣#S"),
          'R',
          List.of(
              "r,s,{a↦b},S◁id",
              "#R∪#R,#R∩#R,#R∖#R,#R∼,#R;#R,#R∘#R,#R\ue103#R,#S◁#R,#S⩤#R,#R▷#S,#R⩥#S,#S×#S,"
                  + "{#E↦#E‚#E↦#E},λa⦂S·a∈#S∣#E"),
          'N',
          List.of("M,{i},0‥2", "#I‥#I,{#I‚#I},#N∪#N,#N∩#N,#N∖#N,#N∩ℕ,{j·j∈#N∣j+#I}"),
          'F',
          List.of("F,{A}", "ℙ(#S),ℙ1(#S),{#S‚#S},#F∪#F,#F∖#F,{a⦂S·a∈#S∣#S}"));

  private final Random random;

  RandomFormulas(Random random) {
    this.random = random;
  }

  String phrase(char kind, int depth) {
    String[] forms = GRAMMAR.get(kind).get(depth > 0 ? 1 : 0).split(",", -1);
    // The commas that belong to a form are written as low quotation marks.
    String[] pieces = forms[random.nextInt(forms.length)].replace('‚', ',').split("#", -1);
    StringBuilder text = new StringBuilder("(").append(pieces[0]);
    for (int i = 1; i < pieces.length; i++) {
      text.append(phrase(pieces[i].charAt(0), depth - 1 - random.nextInt(2)))
          .append(pieces[i].substring(1));
    }
    return text.append(')').toString();
  }

  Valuation valuation() {
    List<Object> elements =
        IntStream.rangeClosed(0, random.nextInt(3))
            .<Object>mapToObj(i -> new Element("S", i))
            .toList();
    List<Object> numbers =
        IntStream.rangeClosed(-2, 3).<Object>mapToObj(BigInteger::valueOf).toList();
    List<Object> pairs =
        elements.stream()
            .<Object>flatMap(x -> elements.stream().map(y -> new Maplet(x, y)))
            .toList();
    Map<String, Object> values = new LinkedHashMap<>();
    Stream.of("a", "b", "c").forEach(name -> values.put(name, one(elements)));
    Stream.of("i", "j").forEach(name -> values.put(name, one(numbers)));
    Stream.of("A", "B").forEach(name -> values.put(name, some(elements)));
    Stream.of("r", "s").forEach(name -> values.put(name, some(pairs)));
    values.put("M", some(numbers));
    values.put("F", some(List.of(some(elements), some(elements), some(elements))));
    return new Valuation(Map.of("S", elements.size()), values, List.of());
  }

  private Object one(List<Object> all) {
    return all.get(random.nextInt(all.size()));
  }

  private Set<Object> some(List<Object> all) {
    return all.stream()
        .filter(x -> random.nextBoolean())
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }
}
