import Galwalk.Claims.Probe
import Galwalk.Curve.CriticalPoint
import Galwalk.Padic.IndependentPoint

/-!
# No invariants, from the witness `angle`

A critical point of S modulo m lifts, for independent parameters, if its Hessian is a unit. A power
of the Jacobian is near the identity, so the Jacobian has infinite order.
-/

namespace Galwalk

variable {S : Fraction}

/-- A critical point as a certificate writes it. -/
structure Critical where
  modulus : Nat
  parameters : List Int
  x : Int
  y : Int

namespace Critical

variable (critical : Critical) (S : Fraction)

/-- The point, with the parameters. The value of t plays no part. -/
def point : Point Int := .of critical.x critical.y 0 critical.parameters

/-- The polynomial is zero at the point. -/
abbrev HasZero (a : Polynomial) : Prop := a.eval critical.point ≡ 0 [mod (critical.modulus : Int)]

/-- The polynomial is a unit at the point. -/
abbrev HasUnit (a : Polynomial) : Prop := IsUnitMod critical.modulus (a.eval critical.point)

/-- 2·S_uv/S_uu modulo m. -/
def shear (u v : Variable) : Int :=
  2 * (S.hessian u v).eval critical.point *
    inverseMod critical.modulus ((S.hessian u u).eval critical.point)

/-- The Jacobian modulo m. -/
def jacobian : Matrix Int := Galwalk.jacobian (critical.shear S .X .Y) (critical.shear S .Y .X)

variable {p : Prime}

/-- The modulus, as a p-adic integer. -/
abbrev m (p : Prime) : Padic p := ofInt critical.modulus

/-- A p-adic point is congruent to the critical point. -/
structure IsBelow (c : Point (Padic p)) : Prop where
  modulus : IsModulus (critical.m p)
  point : c.Congruent (critical.m p) (ofInt ∘ critical.point)

variable {critical S} {c : Point (Padic p)} (below : critical.IsBelow c) {a : Polynomial}
include below

theorem IsBelow.eval (a : Polynomial) :
    a.eval c ≡ ofInt (a.eval critical.point) [mod critical.m p] :=
  a.eval_ofInt (R := Padic p) _ ▸ below.point.eval a

theorem IsBelow.isUnit (unit : critical.HasUnit a) : IsUnit (a.eval c) :=
  below.modulus.isUnit (below.eval a) (unit.isUnit below.modulus)

theorem IsBelow.exists_shear {u : Variable} (unit : critical.HasUnit (S.hessian u u))
    (v : Variable) : ∃ z, z * (S.hessian u u).eval c = 2 * (S.hessian u v).eval c ∧
      z ≡ ofInt (critical.shear S u v) [mod critical.m p] := by
  obtain ⟨z, exact⟩ := (below.isUnit unit).exists_quotient (2 * (S.hessian u v).eval c)
  refine ⟨z, exact, unit.quotient exact ?_ (below.eval _)⟩
  rw [ofInt_mul]
  exact (Congruent.refl _).mul (below.eval _)

end Critical

/-- The determinant of the second derivatives. -/
abbrev Fraction.hessianDeterminant (S : Fraction) : Polynomial :=
  S.hessian .X .X * S.hessian .Y .Y - S.hessian .X .Y * S.hessian .Y .X

/-- Shows that there are no invariants, by an irrational angle at a critical point. -/
structure AngleWitness (S : Fraction) extends ModelWitness S where
  critical : Critical
  rounds : Nat
  modulus_not_trivial : 1 < critical.modulus := by decide +kernel
  S_has_no_pole : critical.HasUnit S.den := by decide +kernel
  critical_in_X : critical.HasZero (S.slope .X) := by decide +kernel
  critical_in_Y : critical.HasZero (S.slope .Y) := by decide +kernel
  involution_in_X : critical.HasUnit (S.hessian .X .X) := by decide +kernel
  involution_in_Y : critical.HasUnit (S.hessian .Y .Y) := by decide +kernel
  lifts : critical.HasUnit S.hessianDeterminant := by decide +kernel
  power_is_near_the_identity :
    (critical.jacobian S).HasPowerNearIdentity critical.modulus rounds := by decide +kernel

/-- For any parameters near the given ones, S has a critical point near the given one. -/
theorem AngleWitness.exists_critical (witness : AngleWitness S) {p : Prime} {w : Point (Padic p)}
    (below : witness.critical.IsBelow w) : ∃ x y, witness.critical.IsBelow (w.withPair x y) ∧
      (S.slope .X).eval (w.withPair x y) = 0 ∧ (S.slope .Y).eval (w.withPair x y) = 0 := by
  have secants (v : Variable) :=
    (S.slope v).hasSlopes (m := witness.critical.m p) (.refl w) (w .X) (w .Y)
  obtain ⟨x, y, near_x, near_y, zeros⟩ := (secants .X).exists_root (secants .Y) below.modulus
    (by simpa using below.isUnit witness.lifts)
    (by simpa using (below.eval _).trans witness.critical_in_X.padic)
    (by simpa using (below.eval _).trans witness.critical_in_Y.padic)
  have near := (below.point.set_left (near_x.trans (below.point .X))).set_left
    (near_y.trans (below.point .Y))
  exact ⟨x, y, ⟨below.modulus, near⟩, zeros⟩

theorem AngleWitness.sound (witness : AngleWitness S) : HasNoInvariants S := by
  obtain ⟨p, divides, wanders⟩ := witness.power_is_near_the_identity.exists_prime
  have modulus := p.isModulus_of_dvd divides witness.modulus_not_trivial
  obtain ⟨w, near, independent⟩ := exists_independent modulus (ofInt ∘ witness.critical.point)
  obtain ⟨x, y, below, slope_X, slope_Y⟩ := witness.exists_critical ⟨modulus, near⟩
  obtain ⟨α, α_eq, near_α⟩ := below.exists_shear witness.involution_in_X .Y
  obtain ⟨β, β_eq, near_β⟩ := below.exists_shear witness.involution_in_Y .X
  have critical : IsCriticalPoint S (w.withPair x y) α β := {
    den := below.isUnit witness.S_has_no_pole
    involution_X := below.isUnit witness.involution_in_X
    involution_Y := below.isUnit witness.involution_in_Y
    slope_X, slope_Y, α_eq, β_eq }
  refine critical.hasNoInvariants witness.isModel (independent.except .t) (by simp) (wanders _ ?_)
  simp only [Critical.jacobian, jacobian, Matrix.map, ofInt_neg, ofInt_sub, ofInt_mul, ofInt_one]
  exact ⟨.refl _, near_α.neg, near_β, (near_α.mul near_β).sub (.refl _)⟩

end Galwalk
