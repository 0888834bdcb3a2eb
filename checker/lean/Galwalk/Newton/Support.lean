import Galwalk.Newton.Terms

/-!
# The exponents of a polynomial are well defined

Distinct monomials are linearly independent. As in Dedekind's proof for characters, doubling a
variable removes one term of a relation at a time.
-/

namespace Galwalk

variable {L : Type} [Field L] {ω : Point L} {a c : L} {e : Exponent}

/-- The exponent of a variable. -/
def Exponent.of (e : Exponent) : Variable → Nat
  | .X => e.i
  | .Y => e.j
  | .t => e.k
  | .parameter _ => 0

/-- The value of a term. -/
def Term.at (term : Term) (w : Point L) : L := term.weight.eval w * term.exponent.at w

/-- The factor that a term gains when the variable `v` is doubled. -/
def Term.gain (term : Term) (v : Variable) : L := ofInt ((2 ^ term.exponent.of v : Nat) : Int)

/-- A linear combination of terms. -/
def combination (scale : Term → L) (w : Point L) : List Term → L
  | [] => 0
  | term :: rest => scale term * term.at w + combination scale w rest

theorem Term.at_doubled {term : Term} (weight : term.weight.IsWeight) (w : Point L) {v : Variable}
    (main : v ∈ [Variable.X, .Y, .t]) :
    term.at (w.set v (ofInt 2 * w v)) = term.gain v * term.at w := by
  simp only [List.mem_cons, List.not_mem_nil, or_false] at main
  obtain rfl | rfl | rfl := main
  all_goals simp [Term.at, gain, Polynomial.eval_set, weight.1, weight.2.1, weight.2.2, Exponent.at,
    Exponent.of, mul_pow]
  all_goals grind only

theorem combination_doubled {terms : List Term} (valid : ∀ term ∈ terms, term.weight.IsWeight)
    (scale : Term → L) (z : L) (w : Point L) {v : Variable} (main : v ∈ [Variable.X, .Y, .t]) :
    combination (fun term => scale term * (term.gain v - z)) w terms =
      combination scale (w.set v (ofInt 2 * w v)) terms - z * combination scale w terms := by
  induction terms with
  | nil => simp only [combination]; grind only
  | cons term rest ih =>
    have ⟨weight, others⟩ := List.forall_mem_cons.1 valid
    simp only [combination, ih others, Term.at_doubled weight w main]
    grind only

variable [Domain L]

/-- A term that is a combination of terms with other exponents is zero. -/
theorem Term.at_eq_zero_of_combination {lone : Term} {terms : List Term} {scale : Term → L}
    (weight : lone.weight.IsWeight)
    (valid : ∀ term ∈ terms, term.weight.IsWeight ∧ term.exponent ≠ lone.exponent)
    (nonzero : c ≠ 0) (relation : ∀ w, c * lone.at w = combination scale w terms) :
    lone.at ω = 0 := by
  induction terms generalizing scale c with
  | nil => exact eq_zero_of_mul nonzero (relation ω)
  | cons first rest ih =>
    have ⟨⟨_, different⟩, others⟩ := List.forall_mem_cons.1 valid
    obtain ⟨v, main, differs⟩ :
        ∃ v ∈ [Variable.X, .Y, .t], lone.exponent.of v ≠ first.exponent.of v := by
      simp [Exponent.of]
      grind [Exponent.ext_iff]
    have apart : (lone.gain v : L) - first.gain v ≠ 0 := fun zero =>
      differs <| (Nat.pow_right_inj Nat.one_lt_two).1 <| Int.ofNat_inj.1 <|
        ofInt_injective (R := L) (by unfold gain at zero; grind only)
    refine ih others (scale := fun term => scale term * (term.gain v - first.gain v))
      (mul_ne_zero nonzero apart) fun w => ?_
    have all :=
      combination_doubled (fun term listed => (valid term listed).1) scale (first.gain v) w main
    rw [← relation, ← relation, at_doubled weight w main, combination] at all
    grind only

/-- The monomial with the exponent `e` occurs in `a`. -/
def HasTerm (ω : Point L) (a : L) (e : Exponent) : Prop :=
  ∃ c, (weights ω).Has c ∧ c ≠ 0 ∧ Spanned ω (· ≠ e) (a - c * e.at ω)

/-- An exponent that occurs in a polynomial occurs in every way of writing it. -/
theorem HasTerm.allowed (occurs : HasTerm ω a e) (independent : Independent ω) {P : Exponent → Prop}
    (spanned : Spanned ω P a) : P e := by
  refine Classical.byContradiction fun absent => ?_
  obtain ⟨_, ⟨c, weight, rfl⟩, nonzero, others⟩ := occurs
  obtain ⟨terms, valid, equal⟩ :=
    ((spanned.mono (Q := (· ≠ e)) (by grind only)).sub others).exists_terms
  have everywhere := independent.eval_eq_zero (a := Term.sum [⟨c, e⟩] - Term.sum terms)
    (by simp [equal]; grind only)
  have sum (w : Point L) : (Term.sum terms).eval w = combination (fun _ => 1) w terms := by
    clear everywhere equal valid
    induction terms <;> simp [combination, Term.at, *]
    grind only
  have relation (w : Point L) : 1 * Term.at ⟨c, e⟩ w = combination (fun _ => 1) w terms := by
    have zero := everywhere w
    simp [sum, Term.at] at zero ⊢
    grind only
  have zero := Term.at_eq_zero_of_combination (ω := ω) weight valid one_ne_zero relation
  have power (v : Variable) (n : Nat) : ω v ^ n ≠ 0 :=
    pow_ne_zero (independent (.var v) ⟨fun _ => 1, Int.one_ne_zero⟩) n
  exact mul_ne_zero nonzero (mul_ne_zero (mul_ne_zero (power _ _) (power _ _)) (power _ _)) zero

omit [Domain L] in
/-- If the exponents of a list of terms differ, each term that is not zero occurs in their sum. -/
theorem HasTerm.of_mem {terms : List Term} (valid : ∀ term ∈ terms, term.weight.IsWeight)
    (distinct : (terms.map (·.exponent)).Nodup) {term : Term} (listed : term ∈ terms)
    (nonzero : term.weight.eval ω ≠ 0) : HasTerm ω ((Term.sum terms).eval ω) term.exponent := by
  refine ⟨_, ⟨_, valid term listed, rfl⟩, nonzero, ?_⟩
  induction listed with
  | head rest =>
    exact (Spanned.of_terms (ω := ω) (terms := rest) (by grind)).congr (by simp; grind only)
  | tail first listed ih =>
    have rest := ih (by grind) (by grind)
    refine (rest.add_term (e := first.exponent) ⟨_, valid first (.head _), rfl⟩ ?_).congr
      (by simp; grind only)
    exact fun same => (List.nodup_cons.1 distinct).1 (List.mem_map.2 ⟨term, listed, same.symm⟩)

end Galwalk
