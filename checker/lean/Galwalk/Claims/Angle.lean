import Galwalk.Claims.Probe
import Galwalk.Curve.CriticalPoint
import Galwalk.Padic.IndependentPoint
import Galwalk.Padic.Torsion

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

/-- The value of a polynomial at the point. -/
abbrev value (a : Polynomial) : Int := a.eval (Point.of critical.x critical.y 0 critical.parameters)

/-- 2·S_uv/S_uu modulo m. -/
def shear (u v : Variable) : Int :=
  2 * critical.value (S.hessian u v) * inverseMod critical.modulus (critical.value (S.hessian u u))

end Critical

/-- Shows that there are no invariants, by an irrational angle at a critical point. -/
structure AngleWitness (S : Fraction) extends ModelWitness S where
  critical : Critical
  rounds : Nat
  modulus_not_trivial : 1 < critical.modulus := by decide +kernel
  S_has_no_pole : IsUnitMod critical.modulus (critical.value S.den) := by decide +kernel
  is_critical : critical.value (S.slope .X) ≡ 0 [mod (critical.modulus : Int)] ∧
    critical.value (S.slope .Y) ≡ 0 [mod (critical.modulus : Int)] := by decide +kernel
  involutions_exist : IsUnitMod critical.modulus (critical.value (S.hessian .X .X)) ∧
    IsUnitMod critical.modulus (critical.value (S.hessian .Y .Y)) := by decide +kernel
  lifts : IsUnitMod critical.modulus
    (critical.value (S.hessian .X .X * S.hessian .Y .Y - S.hessian .X .Y * S.hessian .Y .X)) := by
    decide +kernel
  power_is_near_the_identity : IsNearIdentity critical.modulus
    ((jacobian (critical.shear S .X .Y) (critical.shear S .Y .X)).powMod critical.modulus rounds
      rounds) := by
    decide +kernel

theorem AngleWitness.exists_critical (witness : AngleWitness S) {p : Prime}
    (modulus : IsModulus (ofInt witness.critical.modulus : Padic p)) :
    ∃ (w c : Point (Padic p)) (α β : Padic p), Independent (embed ∘ w) ∧
      c = w.withPair (c .X) (c .Y) ∧
      IsCriticalPoint S c α β ∧
      α ≡ ofInt (witness.critical.shear S .X .Y) [mod ofInt witness.critical.modulus] ∧
      β ≡ ofInt (witness.critical.shear S .Y .X) [mod ofInt witness.critical.modulus] := by
  let base : Point (Padic p) :=
    ofInt ∘ Point.of witness.critical.x witness.critical.y 0 witness.critical.parameters
  obtain ⟨w, near, independent⟩ := exists_independent modulus base
  have residue {x y : Padic p} (near_x : x ≡ base .X [mod ofInt witness.critical.modulus])
      (near_y : y ≡ base .Y [mod ofInt witness.critical.modulus]) (a : Polynomial) :
      a.eval (w.withPair x y) ≡
        ofInt (witness.critical.value a) [mod ofInt witness.critical.modulus] := by
    simpa only [Point.withPair_self, base, Polynomial.eval_ofInt] using
      (near.withPair near_x near_y).eval a
  obtain ⟨x, y, near_x, near_y, slope_X, slope_Y⟩ := HasSlopes.exists_root
    ((S.slope .X).hasSlopes near (base .X) (base .Y))
      ((S.slope .Y).hasSlopes near (base .X) (base .Y)) modulus
    (by rw [base.withPair_self]
        simpa [base, Polynomial.eval_ofInt] using witness.lifts.isUnit modulus)
    ((residue (.refl _) (.refl _) _).trans witness.is_critical.1.padic)
    ((residue (.refl _) (.refl _) _).trans witness.is_critical.2.padic)
  have residue := residue near_x near_y
  have unit {a : Polynomial}
      (unit : IsUnitMod witness.critical.modulus (witness.critical.value a)) :=
    modulus.isUnit (residue a) (unit.isUnit modulus)
  have shear (u v : Variable) (exists_involution :
    IsUnitMod witness.critical.modulus (witness.critical.value (S.hessian u u))) :
      ∃ z, z * (S.hessian u u).eval (w.withPair x y) = 2 * (S.hessian u v).eval (w.withPair x y) ∧
        z ≡ ofInt (witness.critical.shear S u v) [mod ofInt witness.critical.modulus] := by
    obtain ⟨z, exact⟩ :=
      (unit exists_involution).exists_quotient (2 * (S.hessian u v).eval (w.withPair x y))
    exact ⟨z, exact, exists_involution.quotient exact
      (ofInt_mul (R := Padic p) .. ▸ (Congruent.refl _).mul (residue _)) (residue _)⟩
  obtain ⟨along_x, along_y⟩ := witness.involutions_exist
  obtain ⟨⟨α, α_eq, near_α⟩, β, β_eq, near_β⟩ :=
    And.intro (shear .X .Y along_x) (shear .Y .X along_y)
  exact ⟨w, w.withPair x y, α, β, independent, rfl,
    ⟨slope_X, slope_Y, unit witness.S_has_no_pole, unit along_x, unit along_y, α_eq, β_eq⟩,
      near_α, near_β⟩

theorem AngleWitness.sound (witness : AngleWitness S) : HasNoInvariants S := by
  obtain ⟨p, divides, infinite_order⟩ := witness.power_is_near_the_identity.exists_injective
  obtain ⟨w, c, α, β, independent, same, critical, near_α, near_β⟩ :=
    witness.exists_critical (p.isModulus_of_dvd divides witness.modulus_not_trivial)
  obtain ⟨u, v, distinct⟩ := infinite_order (jacobian α β) <| by
    simp only [jacobian, Matrix.map, ofInt_neg, ofInt_sub, ofInt_mul, ofInt_one]
    exact ⟨.refl _, near_α.neg, near_β, (near_α.mul near_β).sub (.refl _)⟩
  exact critical.hasNoInvariants witness.isModel (independent.except .t) same _ u v distinct

end Galwalk
