import Galwalk.Algebra.ZeroTest
import Galwalk.Claims.Probe

/-!
# The claims `decoupling`, `invariants` and `multiplicative_decoupling`

Each is one identity between fractions, with side conditions that show at the probe.
-/

namespace Galwalk

/-- The numerator of `difference` − K·R. -/
def identityNumerator (S difference : Fraction) (R : Ratio) : Polynomial :=
  difference.num * (kernel S).den * R.den - difference.den * (kernel S).num * R.num

/-- Shows that a = b + K·R. -/
structure CofactorWitness (S a b : Fraction) extends ModelWitness S where
  R : Ratio
  left_regular : a.DefinedAt (probe.point S) := by decide +kernel
  right_regular : b.DefinedAt (probe.point S) := by decide +kernel
  R_regular : R.den.eval (probe.point S) ≠ 0 := by decide +kernel
  identity : (identityNumerator S (a - b) R).isZero := by decide +kernel

theorem CofactorWitness.sound {S a b : Fraction} (witness : CofactorWitness S a b) :
    EqualOnCurve S a b := by
  refine {
    isModel := witness.isModel
    left_regular := witness.regular witness.left_regular
    right_regular := witness.regular witness.right_regular
    cofactor := ⟨witness.R.toFraction, witness.regular (by simpa using witness.R_regular), ?_⟩ }
  intro point left right
  simp only [Fraction.definedAt_iff, Fraction.defined_add, Fraction.defined_mul,
    Ratio.defined_toFraction] at left right
  obtain ⟨right, kernel_defined, R_den⟩ := right
  have difference : (a - b).Defined point := by simp [left, right]
  have zero := Polynomial.eval_of_isZero witness.identity point
  simp only [identityNumerator, Polynomial.eval_sub, Polynomial.eval_mul, difference.num_eq,
    kernel_defined.num_eq, Fraction.eval_sub] at zero
  simp only [Fraction.value_eq_eval, Fraction.eval_add, Fraction.eval_mul, Ratio.eval_toFraction]
  refine cancel_left (mul_ne_zero difference.den_ne_zero kernel_defined.den_ne_zero) ?_
  grind only

/-- Shows that H = F(X) + G(Y) + K·R. -/
structure DecouplingWitness (S H F G : Fraction) extends CofactorWitness S H (F + G) where
  F_lacks_Y : F.lacks .Y := by decide +kernel
  G_lacks_X : G.lacks .X := by decide +kernel

theorem DecouplingWitness.sound {S H F G : Fraction} (witness : DecouplingWitness S H F G) :
    IsDecoupling S H F G :=
  ⟨witness.F_lacks_Y, witness.G_lacks_X, witness.toCofactorWitness.sound⟩

/-- Shows that I(X) − J(Y) = K·R, and that I is not constant. -/
structure InvariantsWitness (S I J : Fraction) extends CofactorWitness S I J where
  I_lacks_Y : I.lacks .Y := by decide +kernel
  J_lacks_X : J.lacks .X := by decide +kernel
  I_depends_on_X : probe.ShowsDependence S I .X := by decide +kernel

theorem InvariantsWitness.sound {S I J : Fraction} (witness : InvariantsWitness S I J) :
    IsInvariantPair S I J where
  I_lacks_Y := witness.I_lacks_Y
  J_lacks_X := witness.J_lacks_X
  I_dependsOn_X := witness.I_depends_on_X.sound
  identity := witness.toCofactorWitness.sound

/-- Shows that H^n = F(X)·G(Y) + K·R. -/
structure ProductWitness (S H : Fraction) (n : Nat) (F G : Fraction)
    extends CofactorWitness S (H ^ n) (F * G) where
  positive : 0 < n := by decide +kernel
  F_lacks_Y : F.lacks .Y := by decide +kernel
  G_lacks_X : G.lacks .X := by decide +kernel

theorem ProductWitness.sound {S H F G : Fraction} {n : Nat} (witness : ProductWitness S H n F G) :
    IsProduct S H n F G :=
  ⟨witness.positive, witness.F_lacks_Y, witness.G_lacks_X, witness.toCofactorWitness.sound⟩

end Galwalk
