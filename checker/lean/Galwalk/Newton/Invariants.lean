import Galwalk.Curve.Orbit
import Galwalk.Newton.Corners
import Galwalk.Newton.Division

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
  have here : I.divisors.eval (w.set .X (w .X)) ≠ 0 := by
    simpa using Fraction.defined_iff_divisors.1 defined
  obtain ⟨x, still, elsewhere⟩ :=
    (I.isPolynomial_change w .X).exists_both_ne_zero (I.divisors.isPolynomial w .X) changes here
  have elsewhere := Fraction.defined_iff_divisors.2 elsewhere
  exact {
    I_lacks_Y := pair.I_lacks_Y
    J_lacks_X := pair.J_lacks_X
    I_defined := defined
    J_defined := generic.defined pair.identity.right_regular
    equal := generic.eval_eq pair.identity
    varies := ⟨x, elsewhere, mt (Fraction.change_eq_zero_iff defined elsewhere).2 still⟩ }

omit [Domain L] in
/-- Invariants stay invariants when t is written in terms of a new t. -/
theorem AgreeAt.substitute {old : Fraction} (agree : AgreeAt I J (w.set .t (old.eval w)))
    (lacks_X : old.lacks .X) (lacks_Y : old.lacks .Y) (defined : old.Defined w) :
    AgreeAt (I.substitute .t old) (J.substitute .t old) w := by
  obtain ⟨x, elsewhere, differs⟩ := agree.varies
  rw [Point.set_comm _ _ _ _ (by decide)] at elsewhere differs
  refine {
    I_lacks_Y := Fraction.lacks_substitute lacks_Y (.inr agree.I_lacks_Y)
    J_lacks_X := Fraction.lacks_substitute lacks_X (.inr agree.J_lacks_X)
    I_defined := (Fraction.defined_substitute defined).2 agree.I_defined
    J_defined := (Fraction.defined_substitute defined).2 agree.J_defined
    equal := by simpa using agree.equal
    varies := ⟨x, ?_, ?_⟩ }
  · rwa [Fraction.defined_substitute ((Fraction.defined_set lacks_X ..).2 defined),
      Fraction.eval_set lacks_X]
  · simpa [Fraction.eval_set lacks_X] using differs

omit [Domain L] in
theorem IsConstant.exists_polynomial {c : L} (constant : IsConstant ω c) :
    ∃ a : Polynomial, a.lacks .X ∧ a.lacks .Y ∧ a.eval ω = c := by
  induction constant with
  | zero => exact ⟨0, rfl, rfl, Polynomial.eval_zero ω⟩
  | @add_term _ _ e weight zeros _ ih =>
    obtain ⟨⟨c, ⟨lacks_X, lacks_Y, -⟩, rfl⟩, rest, rest_X, rest_Y, rfl⟩ := And.intro weight ih
    refine ⟨c * .var .t ^ e.k + rest, ?_⟩
    simp [Polynomial.lacks, Exponent.at, pow_zero, *]
    grind only

variable (agree : AgreeAt I J w) (independent : Independent ω) (off_Y : IndependentExcept .Y w)
include agree independent off_Y

/-- The numerator and the denominator of I are not in proportion as α is to β. -/
theorem AgreeAt.not_proportional (α β : L) (constant_α : IsConstant ω α)
    (constant_β : IsConstant ω β) (nonzero : β ≠ 0) :
    I.num.eval ω * β - I.den.eval ω * α ≠ 0 := fun zero => by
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

/-- The numerator of I − J has at most two corners, up to a constant factor. -/
theorem AgreeAt.two_corners {quadrant : Normal} (slanted : quadrant.IsSlanted) :
    ∃ β, IsConstant ω β ∧ HasTwoCorners ω quadrant
      (β * (I.num.eval ω * J.den.eval ω - I.den.eval ω * J.num.eval ω)) :=
  have left {a : Polynomial} (lacking : a.lacks .Y) :=
    (a.spanned ω).mono fun _ zeros => zeros.2 lacking
  have right {a : Polynomial} (lacking : a.lacks .X) :=
    (a.spanned ω).mono fun _ zeros => zeros.1 lacking
  exists_two_corners independent slanted
    (left (Fraction.lacks_num agree.I_lacks_Y)) (left (Fraction.lacks_den agree.I_lacks_Y))
    (right (Fraction.lacks_num agree.J_lacks_X)) (right (Fraction.lacks_den agree.J_lacks_X))
    (independent _ (Polynomial.nonZero_of_eval agree.I_defined.den_ne_zero))
    (independent _ (Polynomial.nonZero_of_eval agree.J_defined.den_ne_zero))
    (agree.not_proportional independent off_Y)

/-- Here the curve is D = t·N, where D has one corner, and `w` is a generic point of it. -/
theorem AgreeAt.exists_multiple (off_t : IndependentExcept .t w) {N D : Polynomial}
    (num : N.lacks .t) (den : D.lacks .t) (root : D.eval w - w .t * N.eval w = 0)
    {quadrant : Normal} (slanted : quadrant.IsSlanted)
    {i j : Nat} (monomial : HasCorner ω quadrant (D.eval ω) i j) :
    ∃ Q, Spanned ω (fun _ => True) Q ∧
      HasTwoCorners ω quadrant ((D.eval ω - ω .t * N.eval ω) * Q) := by
  obtain ⟨k, remainder, quotient, lacking, division⟩ :=
    Polynomial.exists_reduces (L := L) (I.num * J.den - I.den * J.num) num den
  have no_remainder : remainder.eval ω = 0 := Classical.not_not.1 fun nonzero => by
    have t_ne_zero := off_Y (.var .t) rfl ⟨fun _ => 1, Int.one_ne_zero⟩
    have still := off_t _ lacking (Polynomial.nonZero_of_eval nonzero)
    refine mul_ne_zero (pow_ne_zero t_ne_zero k) still ?_
    have here := division w
    simp [agree.I_defined.num_eq, agree.J_defined.num_eq, agree.equal, root] at here ⊢
    grind only
  obtain ⟨β, constant, two⟩ := agree.two_corners independent off_Y slanted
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
