import Galwalk.Curve.Orbit
import Galwalk.Newton.Corners

/-!
# With invariants, a multiple of the kernel has at most two corners in each quadrant

If I = A/B and J = C/D agree on the curve, then the kernel divides A·D − B·C, up to a monomial.
-/

namespace Galwalk

variable {L : Type} [Field L] [Domain L] {S I J : Fraction} {ω w : Point L}

/-- I(X) and J(Y) have the same value at the point, and I is not constant there. -/
structure AgreeAt (I J : Fraction) (w : Point L) : Prop where
  I_lacks_Y : I.lacks .Y
  J_lacks_X : J.lacks .X
  I_defined : I.Defined w
  J_defined : J.Defined w
  equal : I.eval w = J.eval w
  varies : ∃ x, I.Defined (w.set .X x) ∧ I.eval (w.set .X x) ≠ I.eval w

theorem IsInvariantPair.agreeAt (pair : IsInvariantPair S I J) (generic : Generic S w) :
    AgreeAt I J w := by
  have independent := generic.independentExcept generic.model.dependsOn_Y nofun
  have defined := generic.defined pair.identity.left_regular
  obtain ⟨n, changes⟩ := independent.varies pair.I_lacks_Y pair.I_dependsOn_X
  obtain ⟨x, still, elsewhere⟩ := (I.isPolynomial_change w .X).exists_both_ne_zero
    (I.divisors.isPolynomial w .X) changes (b :=
      w .X) (by simpa using Fraction.defined_iff_divisors.1 defined)
  have elsewhere := Fraction.defined_iff_divisors.2 elsewhere
  exact ⟨pair.I_lacks_Y, pair.J_lacks_X, defined, generic.defined pair.identity.right_regular,
    generic.eval_eq pair.identity, x, elsewhere,
      mt (Fraction.change_eq_zero_iff defined elsewhere).2 still⟩

omit [Domain L] in
/-- Invariants stay invariants when t is written in terms of a new t. -/
theorem AgreeAt.substitute {old : Fraction} (agree : AgreeAt I J (w.set .t (old.eval w)))
    (lacks_X : old.lacks .X) (lacks_Y : old.lacks .Y) (defined : old.Defined w) :
    AgreeAt (I.substitute .t old) (J.substitute .t old) w := by
  obtain ⟨x, elsewhere, differs⟩ := agree.varies
  rw [Point.set_comm _ _ _ _ (by decide)] at elsewhere differs
  refine ⟨Fraction.lacks_substitute lacks_Y (.inr agree.I_lacks_Y),
    Fraction.lacks_substitute lacks_X (.inr agree.J_lacks_X),
      (Fraction.defined_substitute defined).2 agree.I_defined,
    (Fraction.defined_substitute defined).2 agree.J_defined, by simpa using agree.equal, x, ?_, ?_⟩
  · rwa [Fraction.defined_substitute ((Fraction.defined_set lacks_X ..).2 defined),
      Fraction.eval_set lacks_X]
  · simpa [Fraction.eval_set lacks_X] using differs

/-- D^k·a is t^k times a polynomial without t, plus a multiple of D − t·N. -/
def Reduces (L : Type) [Field L] (N D : Polynomial) (k : Nat) (a : Point L → L) : Prop :=
  ∃ remainder quotient : Polynomial, remainder.lacks .t ∧ ∀ w : Point L,
    D.eval w ^ k * a w =
      w .t ^ k * remainder.eval w + (D.eval w - w .t * N.eval w) * quotient.eval w

section
omit [Domain L]
variable {N D : Polynomial} {k l : Nat} {a b : Point L → L}

theorem Reduces.mul :
    Reduces L N D k a → Reduces L N D l b → Reduces L N D (k + l) fun w => a w * b w
  | ⟨r, q, lacks_r, left⟩, ⟨r', q', lacks_r', right⟩ =>
    ⟨r * r', .var .t ^ k * r * q' + .var .t ^ l * r' * q + (D - .var .t * N) * q * q', by simp [*],
      fun w => by
      simp [pow_add]
      grind only [left w, right w]⟩

theorem Reduces.add : Reduces L N D k a → Reduces L N D k b → Reduces L N D k fun w => a w + b w
  | ⟨r, q, lacks_r, left⟩, ⟨r', q', lacks_r', right⟩ =>
    ⟨r + r', q + q', by simp [*], fun w => by simp; grind only [left w, right w]⟩

theorem Reduces.raise (reduces : Reduces L N D k a) (lacking : N.lacks .t) :
    ∀ l, Reduces L N D (k + l) a
  | 0 => reduces
  | l + 1 =>
    have ⟨r, q, lacks_r, division⟩ := reduces.raise lacking l
    ⟨r * N, .var .t ^ (k + l) * r + D * q, by simp [*], fun w => by
      simp [← Nat.add_assoc, pow_succ]
      grind only [division w]⟩

theorem Polynomial.exists_reduces (a : Polynomial) (num : N.lacks .t) (den : D.lacks .t) :
    ∃ k, Reduces L N D k fun w => a.eval w := by
  have itself {a : Polynomial} (lacking : a.lacks .t) : Reduces L N D 0 fun w => a.eval w :=
    ⟨a, 0, lacking, fun w => by simp [pow_zero]; grind only⟩
  induction a with
  | integer n => exact ⟨0, itself rfl⟩
  | var v =>
    by_cases is_t : v = .t
    · exact ⟨1, D, 0, den, fun w => by simp [is_t]; grind only⟩
    · exact ⟨0, itself (decide_eq_true is_t)⟩
  | add a b ih_a ih_b =>
    obtain ⟨⟨k, left⟩, l, right⟩ := And.intro ih_a ih_b
    exact ⟨k + l, (left.raise num l).add (Nat.add_comm l k ▸ right.raise num k)⟩
  | mul a b ih_a ih_b => exact ih_a.elim fun _ left => ih_b.elim fun _ right => ⟨_, left.mul right⟩
  | pow a n ih =>
    induction n with
    | zero => exact ⟨0, by simpa [eval, pow_zero] using itself (a := 1) rfl⟩
    | succ n lower =>
      obtain ⟨⟨k, left⟩, l, right⟩ := And.intro lower ih
      exact ⟨k + l, by simpa only [eval, pow_succ] using left.mul right⟩

theorem IsConstant.exists_polynomial {c : L} (constant : IsConstant ω c) :
    ∃ a : Polynomial, a.lacks .X ∧ a.lacks .Y ∧ a.eval ω = c := by
  induction constant with
  | zero => exact ⟨0, rfl, rfl, Polynomial.eval_zero ω⟩
  | @add_term _ _ e weight zeros _ ih =>
    obtain ⟨⟨c, ⟨lacks_X, lacks_Y, -⟩, rfl⟩, rest, rest_X, rest_Y, rfl⟩ := And.intro weight ih
    refine ⟨c * .var .t ^ e.k + rest, by simp [Polynomial.lacks, *], by simp [Polynomial.lacks, *],
      ?_⟩
    simp [Exponent.at, zeros.1, zeros.2, pow_zero]
    grind only

end

/-- Here the curve is D = t·N, where D is a single term, and `w` is a generic point of it. -/
theorem AgreeAt.exists_multiple (agree : AgreeAt I J w) (independent : Independent ω)
    (off_t : IndependentExcept .t w) (off_Y : IndependentExcept .Y w) {N D : Polynomial}
    (num : N.lacks .t) (den : D.lacks .t) (root : D.eval w - w .t * N.eval w = 0)
    {quadrant : Normal}
    (slanted : quadrant.IsSlanted) {i j : Nat} (monomial : HasCorner ω quadrant (D.eval ω) i j) :
    ∃ Q, Spanned ω (fun _ => True) Q ∧
      HasTwoCorners ω quadrant ((D.eval ω - ω .t * N.eval ω) * Q) := by
  obtain ⟨k, remainder, quotient, lacking, division⟩ :=
    Polynomial.exists_reduces (L := L) (I.num * J.den - I.den * J.num) num den
  have no_remainder : remainder.eval ω = 0 := Classical.not_not.1 fun nonzero => by
    have t_ne_zero := off_Y (.var .t) rfl ⟨fun _ => 1, Int.one_ne_zero⟩
    refine mul_ne_zero (pow_ne_zero t_ne_zero k)
      (off_t _ lacking (Polynomial.nonZero_of_eval nonzero)) ?_
    have here := division w
    simp [agree.I_defined.num_eq, agree.J_defined.num_eq, agree.equal, root] at here ⊢
    grind only
  have left {a : Polynomial} (lacking : a.lacks .Y) :=
    (a.spanned ω).mono fun _ zeros => zeros.2 lacking
  have right {a : Polynomial} (lacking : a.lacks .X) :=
    (a.spanned ω).mono fun _ zeros => zeros.1 lacking
  obtain ⟨β, constant, two⟩ := exists_two_corners independent slanted
    (left (Fraction.lacks_num agree.I_lacks_Y)) (left (Fraction.lacks_den agree.I_lacks_Y))
    (right (Fraction.lacks_num agree.J_lacks_X)) (right (Fraction.lacks_den agree.J_lacks_X))
    (independent _ (Polynomial.nonZero_of_eval agree.I_defined.den_ne_zero))
    (independent _ (Polynomial.nonZero_of_eval agree.J_defined.den_ne_zero))
    fun _ _ constant_α constant_β nonzero zero => by
      obtain ⟨α, α_lacks_X, -, rfl⟩ := constant_α.exists_polynomial
      obtain ⟨β, β_lacks_X, β_lacks_Y, rfl⟩ := constant_β.exists_polynomial
      have value {point : Point L} (defined : I.Defined point) :
          β.eval point * I.eval point = α.eval point := by
        have identity := independent.eval_eq_zero (a := I.num * β - I.den * α) (by simpa) point
        simp [defined.num_eq] at identity
        exact cancel_left defined.den_ne_zero (by grind only)
      obtain ⟨x, elsewhere, differs⟩ := agree.varies
      refine differs (cancel_left (off_Y β β_lacks_Y (Polynomial.nonZero_of_eval nonzero)) ?_)
      rw [value agree.I_defined, ← Polynomial.eval_set β_lacks_X w x, value elsewhere,
        Polynomial.eval_set α_lacks_X]
  have multiple (k : Nat) : HasTwoCorners ω quadrant
      (β * (I.num.eval ω * J.den.eval ω - I.den.eval ω * J.num.eval ω) * D.eval ω ^ k) := by
    induction k with
    | zero => rwa [pow_zero, Lean.Grind.Semiring.mul_one]
    | succ k ih => rw [pow_succ, ← Lean.Grind.Semiring.mul_assoc]; exact ih.times monomial
  refine ⟨β * quotient.eval ω, constant.mul (quotient.spanned ω) fun _ _ _ _ => trivial, ?_⟩
  have identity := division ω
  simp [no_remainder] at identity
  exact cast (congrArg _ (by grind only)) (multiple k)

end Galwalk
