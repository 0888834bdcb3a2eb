import Galwalk.Curve.Telescoping
import Galwalk.Padic.IndependentPoint
import Galwalk.Padic.Roots

/-!
# Lifting a path to the p-adic integers

Where both derivatives of the kernel are units, Hensel's lemma gives each coordinate of a path from
the one before. The end of the lifted path then moves with its start, at the rate of the multiplier.
These are Lemmas 1 and 6 of the specification, but for the closing of the path.
-/

namespace Galwalk

variable {p : Prime} {m : Padic p} {S : Fraction} {w base : Point (Padic p)} {path : Path (Padic p)}

/-- The kernel vanishes modulo `m`. Its two derivatives and the denominator of S are units. -/
structure IsUnramified (S : Fraction) (m : Padic p) (w : Point (Padic p)) : Prop where
  kernel_zero : (kernelPolynomial S).eval w ≡ 0 [mod m]
  slope_X : IsUnit (((kernelPolynomial S).derivative .X).eval w)
  slope_Y : IsUnit (((kernelPolynomial S).derivative .Y).eval w)
  den : IsUnit (S.den.eval w)

namespace IsUnramified

variable (unramified : IsUnramified S m base) (modulus : IsModulus m)
include unramified modulus

theorem den_ne_zero (near : w.Congruent m base) : S.den.eval w ≠ 0 :=
  (modulus.isUnit (near.eval _) unramified.den).ne_zero

/-- An exact point of the curve that is near an unramified one is unramified for every modulus. -/
theorem of_onCurve (near : w.Congruent m base) (onCurve : OnCurve S w) (finer : Padic p) :
    IsUnramified S finer w :=
  ⟨.of_eq onCurve.kernel_zero, modulus.isUnit (near.eval _) unramified.slope_X,
    modulus.isUnit (near.eval _) unramified.slope_Y, modulus.isUnit (near.eval _) unramified.den⟩

/-- A nearby point can be put on the curve by a change of X alone, or of Y alone. -/
theorem exists_root (near : w.Congruent m base) {v : Variable} (side : v = .X ∨ v = .Y) :
    ∃ z, z ≡ base v [mod m] ∧ OnCurve S (w.set v z) := by
  have unit : IsUnit (((kernelPolynomial S).derivative v).eval base) := by
    obtain rfl | rfl := side
    · exact unramified.slope_X
    · exact unramified.slope_Y
  obtain ⟨z, value, root⟩ := ((kernelPolynomial S).hasSlope near v).exists_root modulus unit
    (((near.set_left (.refl _)).eval _).trans unramified.kernel_zero)
  exact ⟨z, value, root, unramified.den_ne_zero modulus (near.set_left value)⟩

/-- There is a generic point nearby. -/
theorem exists_generic (model : IsModel S) :
    ∃ w : Point (Padic p), w.Congruent m base ∧ Generic S (embed ∘ w) := by
  obtain ⟨w, near, independent⟩ := exists_independent modulus base
  obtain ⟨k, small⟩ := (near.eval _).trans unramified.kernel_zero
  simp [kernelPolynomial] at small
  have unit : IsUnit (w .t * S.num.eval w) :=
    modulus.isUnit (.trans ⟨-k, by grind only⟩ (near.eval _)) unramified.den
  obtain ⟨inverse, product⟩ := (isUnit_mul_iff.1 unit).2
  have close := near.set_left (v := .t) (a := w .t + m * (k * inverse)) (.trans ⟨_, rfl⟩ (near .t))
  refine ⟨_, close, model, onCurve_embed_iff.2 ⟨?_, unramified.den_ne_zero modulus close⟩, ?_⟩
  · simp [kernelPolynomial, Polynomial.eval_set, Fraction.lacks_num, Fraction.lacks_den,
      model.lacks_t]
    grind only
  · exact Point.comp_set w .t _ embed ▸ (independent.except .t).set _

end IsUnramified

namespace Path

/-- Every vertex is unramified. -/
abbrev IsUnramified (S : Fraction) (m : Padic p) (w : Point (Padic p)) (path : Path (Padic p)) :
    Prop :=
  path.All fun x y => Galwalk.IsUnramified S m (w.withPair x y)

theorem IsUnramified.exists_lift (unramified : path.IsUnramified S m base) (modulus : IsModulus m)
    (near : w.Congruent m base) {x : Padic p} (start : x ≡ path.start [mod m]) :
    ∃ lift : Path (Padic p), lift.start = x ∧ lift.Congruent m path ∧ lift.OnCurve S w := by
  induction path generalizing x with
  | stop => exact ⟨stop x, rfl, .stop start, trivial⟩
  | hop u v rest ih =>
    obtain ⟨first, second, others⟩ := unramified
    obtain ⟨y, near_y, before⟩ :=
      first.exists_root modulus (near.withPair start (.refl v)) (.inr rfl)
    obtain ⟨x', near_x', after⟩ :=
      second.exists_root modulus (near.withPair (.refl _) near_y) (.inl rfl)
    obtain ⟨lift, rfl, same, onCurve⟩ := ih others near_x'
    rw [Point.withPair_set_Y] at before
    rw [Point.withPair_set_X] at after
    exact ⟨hop x y lift, rfl, .hop start near_y same, before, after, onCurve⟩

/-- An exact lift of an unramified path is unramified for every modulus. -/
theorem IsUnramified.of_onCurve (unramified : path.IsUnramified S m base) (modulus : IsModulus m)
    (near : w.Congruent m base) {lift : Path (Padic p)} (same : lift.Congruent m path)
    (onCurve : lift.OnCurve S w) (finer : Padic p) : lift.IsUnramified S finer w := by
  induction same with
  | stop => trivial
  | hop left right rest ih =>
    obtain ⟨first, second, others⟩ := unramified
    exact ⟨first.of_onCurve modulus (near.withPair left right) onCurve.1 finer,
      second.of_onCurve modulus (near.withPair rest.start right) onCurve.2.1 finer,
      ih others onCurve.2.2⟩

section
variable {R : Type} [CommRing R] (S : Fraction) (w : Point R) (path : Path R)

/-- The numerator of the multiplier, which is the product along the path of K_X/K_Y. -/
abbrev multiplierNum : R :=
  path.product w ((kernelPolynomial S).derivative .X) ((kernelPolynomial S).derivative .Y)

/-- The denominator of the multiplier. -/
abbrev multiplierDen : R :=
  path.product w ((kernelPolynomial S).derivative .Y) ((kernelPolynomial S).derivative .X)

end

theorem IsUnramified.isUnit_multiplier (unramified : path.IsUnramified S m w) :
    IsUnit (path.multiplierNum S w) ∧ IsUnit (path.multiplierDen S w) := by
  induction path with
  | stop => exact ⟨isUnit_one, isUnit_one⟩
  | hop _ _ _ ih =>
    obtain ⟨first, second, others⟩ := unramified
    exact ⟨(first.slope_X.mul second.slope_Y).mul (ih others).1,
      (first.slope_Y.mul second.slope_X).mul (ih others).2⟩

/-- The chain rule for secants: a change of the start moves the end by the multiplier times it. -/
theorem IsUnramified.secant (unramified : path.IsUnramified S m base) (modulus : IsModulus m)
    (near : w.Congruent m base) {one two : Path (Padic p)} (near_one : one.Congruent m path)
    (near_two : two.Congruent m path) (curve_one : one.OnCurve S w) (curve_two : two.OnCurve S w) :
    ∃ slope, slope * path.multiplierDen S base ≡ path.multiplierNum S base [mod m] ∧
      two.last = one.last + (two.start - one.start) * slope := by
  induction near_one generalizing two with
  | stop =>
    cases near_two
    exact ⟨1, .of_eq (by simp only [product]; grind only), by simp only [start, last]; grind only⟩
  | hop left_one right_one rest_one ih =>
    obtain - | ⟨left_two, right_two, rest_two⟩ := near_two
    obtain ⟨first, second, others⟩ := unramified
    obtain ⟨later, rate, ends⟩ := ih others rest_two curve_one.2.2 curve_two.2.2
    obtain ⟨a, b, near_a, near_b, before⟩ :=
      (kernelPolynomial S).hasSlopes near _ _ _ _ _ _ left_one right_one left_two right_two
    obtain ⟨c, d, near_c, near_d, after⟩ := (kernelPolynomial S).hasSlopes near _ _ _ _ _ _
      rest_one.start right_one rest_two.start right_two
    simp only [curve_one.1.kernel_zero, curve_two.1.kernel_zero, curve_one.2.1.kernel_zero,
      curve_two.2.1.kernel_zero] at before after
    obtain ⟨inverse, unit⟩ :=
      (modulus.isUnit near_b first.slope_Y).mul (modulus.isUnit near_c second.slope_X)
    refine ⟨a * d * inverse * later, ?_, by simp only [start_hop, last.eq_2, ends]; grind only⟩
    refine ((Galwalk.Congruent.refl _).mul ((near_b.mul near_c).symm.mul (.refl _))).trans ?_
    exact .trans (.of_eq (by simp only [multiplierDen]; grind only)) ((near_a.mul near_d).mul rate)

end Path

end Galwalk
