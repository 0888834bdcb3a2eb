import Galwalk.Claims.Loop

/-!
# The claim `no_decoupling`, and the least power that is a product

An invariant I has the same value at both ends of a lifted loop. If its derivative is a unit, the
two ends are equal, and F cancels around the loop.
-/

namespace Galwalk

variable {S H F G : Fraction} {n : Nat}

/-- Shows that a loop lifts to a closed generic path. -/
structure ClosedLoopWitness (S : Fraction) extends LoopWitness S where
  (I J : Fraction)
  invariants : IsInvariantPair S I J
  not_empty : loop.pairs ≠ [] := by decide +kernel
  simple_root : IsUnitMod loop.modulus ((I.slope .X).eval loop.point) := by decide +kernel

theorem ClosedLoopWitness.exists_closed (witness : ClosedLoopWitness S) {p : Prime}
    (divides : p.value ∣ witness.loop.modulus) : ∃ (w : Point (Padic p)) (lift : Path (Padic p)),
      witness.loop.IsBelow w lift ∧ lift.IsGeneric S w ∧ lift.last = lift.start := by
  have modulus := p.isModulus_of_dvd divides witness.modulus_not_trivial
  obtain ⟨w, lift, below, generic, start⟩ := witness.exists_lift modulus witness.not_empty
  have unchanged :=
    witness.invariants.constant_on_orbit generic.start (generic.onCurve.inOrbit .refl)
  rw [← Point.comp_set, start, Point.set_self, Fraction.change_embed, embed_eq_zero] at unchanged
  refine ⟨w, lift, below, generic, start ▸ ?_⟩
  exact witness.I.eq_of_change_eq_zero modulus below.point
    (Polynomial.eval_ofInt (R := Padic p) .. ▸ witness.simple_root.isUnit modulus)
    (by simpa [Loop.last_path] using below.path.last) unchanged

/-- Shows that H does not decouple, by its sum around a closed loop. -/
structure NoDecouplingWitness (S H : Fraction) extends ClosedLoopWitness S where
  H_regular : H.DefinedAt (probe.point S) := by decide +kernel
  sum_is_a_unit : loop.HasUnitSum H := by decide +kernel

theorem NoDecouplingWitness.sound (witness : NoDecouplingWitness S H) : DoesNotDecouple S H := by
  refine ⟨witness.isModel, witness.regular witness.H_regular, fun F G decoupling => ?_⟩
  obtain ⟨p, divides⟩ := Prime.exists_dvd witness.modulus_not_trivial
  obtain ⟨w, lift, below, generic, closed⟩ := witness.exists_closed divides
  exact (below.isUnit_sum witness.sum_is_a_unit).2.ne_zero (decoupling.sum_eq_zero generic closed)

/-- The alternating product of H, to the power k, is 1. -/
abbrev Loop.HasRootOfUnity (loop : Loop) (H : Fraction) (k : Nat) : Prop :=
  ↑loop.modulus ∣ loop.product H.num H.den ^ k - loop.product H.den H.num ^ k

/-- Shows that no power of H below the n-th is a product, by its product around a closed loop. -/
structure LeastPowerWitness (S H : Fraction) (n : Nat) (F G : Fraction)
    extends ClosedLoopWitness S where
  product : IsProduct S H n F G
  product_is_a_unit : IsUnitMod loop.modulus (loop.product H.num H.den) := by decide +kernel
  no_smaller_power_fits : ∀ k < n, 0 < k → ¬ loop.HasRootOfUnity H k := by decide +kernel

theorem LeastPowerWitness.sound (witness : LeastPowerWitness S H n F G) :
    IsLeastProduct S H n F G := by
  refine ⟨witness.product, fun k F' G' product => Nat.le_of_not_lt fun smaller => ?_⟩
  have no_root := witness.no_smaller_power_fits k smaller product.positive
  have positive := Nat.lt_of_succ_lt witness.modulus_not_trivial
  obtain ⟨p, divides, apart⟩ := Prime.exists_not_congruent positive no_root
  obtain ⟨w, lift, below, generic, closed⟩ := witness.exists_closed divides
  have num := below.product H.num H.den
  have den := below.product H.den H.num
  have unit := below.modulus.isUnit num (witness.product_is_a_unit.isUnit below.modulus)
  have root := product.product_pow_eq generic closed unit.ne_zero
  rw [ofInt_sub, ofInt_pow, ofInt_pow] at apart
  exact apart (((num.pow k).sub (den.pow k)).symm.trans (.of_eq (by grind only)))

end Galwalk
